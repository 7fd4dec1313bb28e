#version 450 core
#include "common/view.glsl"
#include "common/sky_light.glsl"
#include "antialiasing/line_uniforms.glsl"

// Widens a segment on screen into a strip of eight vertices: a cap, the body and a cap. All have w = 1, so that
// everything is interpolated on screen, as depth is anyway.

layout(location = 0) in vec4 fromAndRadius;
layout(location = 1) in vec4 toAndRoundEnds;
layout(location = 2) in vec4 colorAndLit;

out vec3 offsetAndHalfWidth;  // from the nearest point of the segment, in pixels
flat out vec3 color;
flat out float blur;

// The mean over a diffuse rod's width, from three strips of it.
vec3 rodLight(vec3 along, vec3 toEye) {
    vec3 side = cross(along, toEye);
    side *= inversesqrt(max(dot(side, side), 1e-12));
    vec3 facing = cross(side, along);
    vec3 sum = vec3(0.0);
    for (int strip = -1; strip <= 1; ++strip) {
        float across = float(strip) / 1.5;
        Shading rod = shadingOf(colorAndLit.rgb, 0.0, side * across + facing * sqrt(1.0 - across * across), 1.0);
        sum += ambientLight(rod, toEye) + sunLight(rod, toEye, 0.0);
    }
    return sum / 3.0;
}

vec3 toView(vec3 point) {
    return mat3(view.worldToView) * ((line.placement * vec4(point, 1.0)).xyz - view.viewToWorld[3].xyz);
}

// Moves an end that is behind the near plane along the segment onto it.
vec3 clipped(vec3 end, vec3 other, float plane) {
    return end.z > plane ? vec3(mix(end.xy, other.xy, (plane - end.z) / (other.z - end.z)), plane) : end;
}

void main() {
    vec3 from = toView(fromAndRadius.xyz);
    vec3 to = toView(toAndRoundEnds.xyz);
    float plane = -1.1 * view.nearPlane;
    vec3 ends[2] = vec3[](clipped(from, to, plane), clipped(to, from, plane));

    vec2 span = pixelOf(ends[1]) - pixelOf(ends[0]);
    vec2 along = dot(span, span) > 1e-8 ? normalize(span) : vec2(1.0, 0.0);
    // Pixels follow each other across the line at this spacing, and a filter as wide gives them a constant sum.
    blur = line.blur * max(abs(along.x), abs(along.y));
    int station = gl_VertexID >> 1;
    vec3 end = station < 2 ? ends[0] : ends[1];
    float halfWidth = fromAndRadius.w > 0.0 ? fromAndRadius.w / pixelWidthAt(-end.z) : line.halfWidth;
    vec2 offset = (halfWidth + blur) *
                  vec2(station == 0 ? -toAndRoundEnds.w : station == 3 ? toAndRoundEnds.w : 0.0, 2 * (gl_VertexID & 1) - 1);

    offsetAndHalfWidth = vec3(offset, halfWidth);
    vec2 pixel = pixelOf(end) + rotate(offset, along);
    bool behind = min(from.z, to.z) > plane;
    gl_Position = behind ? vec4(2.0, 2.0, 0.0, 1.0)
                         : vec4(2.0 * pixel / vec2(view.size) - 1.0, line.lift * view.nearPlane / -end.z, 1.0);

    mat3 toWorld = mat3(view.viewToWorld);
    color = colorAndLit.w > 0.0 ? rodLight(normalize(toWorld * (to - from)), -normalize(toWorld * (from + to)))
                                : colorAndLit.rgb;
}
