#version 450 core
#include "common/neighbourhood.glsl"

// Fast approximate anti-aliasing (Lottes 2009). Finds the edge through a pixel, looks along it for the nearest stair
// step, and blends with the pixel across the edge by how close that step is.
layout(binding = 0) uniform sampler2D picture;  // display colour, with its luma in alpha
layout(location = 0) out vec4 smoothed;

// Weaker contrast than this is texture or noise, and is left sharp.
const float RELATIVE_CONTRAST = 0.16;
const float LEAST_CONTRAST = 0.05;
// How far along the edge each probe is, in pixels.
const ivec3 PROBES = ivec3(1, 3, 7);

vec4 colorAt(ivec2 pixel) {
    return texelFetch(picture, clamp(pixel, ivec2(0), textureSize(picture, 0) - 1), 0);
}

float lumaAt(ivec2 pixel) {
    return colorAt(pixel).a;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    smoothed = texelFetch(picture, pixel, 0);
    mat3 lumas = alphasAround(picture, smoothed.a);
    vec3 bottom = lumas[0];
    vec3 middle = lumas[1];
    vec3 top = lumas[2];
    float centre = middle.y;
    vec4 around = vec4(middle.z, top.y, middle.x, bottom.y);  // east, north, west, south
    float brightest = max(centre, max(max(around.x, around.y), max(around.z, around.w)));
    float contrast = brightest - min(centre, min(min(around.x, around.y), min(around.z, around.w)));
    if (contrast < max(LEAST_CONTRAST, RELATIVE_CONTRAST * brightest)) {
        return;
    }

    const vec3 tent = vec3(1.0, 2.0, 1.0);
    const vec3 curvature = vec3(1.0, -2.0, 1.0);
    bool horizontal = dot(abs(top - 2.0 * middle + bottom), tent) >=
                      dot(abs(vec3(dot(top, curvature), dot(middle, curvature), dot(bottom, curvature))), tent);
    vec2 sides = (horizontal ? around.yw : around.xz) - centre;
    bool forward = abs(sides.x) >= abs(sides.y);
    float jump = forward ? sides.x : sides.y;
    ivec2 along = horizontal ? ivec2(1, 0) : ivec2(0, 1);
    ivec2 across = forward ? along.yx : -along.yx;

    // The mean of the two rows holds steady until the edge steps away. The first probe is already at hand.
    float onEdge = centre + 0.5 * jump;
    vec2 ownRow = horizontal ? around.xz : around.yw;
    vec2 otherRow = horizontal ? (forward ? top.zx : bottom.zx) : (forward ? vec2(top.z, bottom.z) : vec2(top.x, bottom.x));
    vec2 change = 0.5 * (ownRow + otherRow) - onEdge;
    vec2 reach = vec2(0.5);
    for (int probe = 1; probe < 3; ++probe) {
        ivec2 ahead = pixel + PROBES[probe] * along;
        ivec2 behind = pixel - PROBES[probe] * along;
        vec2 sums = vec2(lumaAt(ahead) + lumaAt(ahead + across), lumaAt(behind) + lumaAt(behind + across));
        vec2 searching = step(abs(change), vec2(0.25 * abs(jump)));
        change = mix(change, 0.5 * sums - onEdge, searching);
        reach = mix(reach, vec2(0.5 * float(PROBES[probe - 1] + PROBES[probe])), searching);
    }
    reach += 4.0 * step(abs(change), vec2(0.25 * abs(jump)));  // No step was found; it is somewhere further.
    bool stepsOverUs = (reach.x < reach.y ? change.x : change.y) * jump > 0.0;
    float edgeBlend = stepsOverUs ? 0.5 - min(reach.x, reach.y) / (reach.x + reach.y) : 0.0;

    // A feature smaller than a pixel has no edge to follow; it is softened by how far it stands out.
    float surround = (dot(top + bottom, tent) + 2.0 * (around.x + around.z)) / 12.0;
    float isolation = smoothstep(0.0, 1.0, abs(surround - centre) / contrast);
    smoothed = mix(smoothed, colorAt(pixel + across), max(edgeBlend, 0.5 * isolation * isolation));
}
