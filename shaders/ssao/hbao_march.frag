#version 450 core
#pragma variant STEP_ON_SCREEN 0 1
#include "ssao/hbao.glsl"

// The brute force that the horizon search replaces: rays spread evenly over the hemisphere, each marched until it
// passes under the depth buffer.
layout(location = 0) out float visibility;

// Screen position in texels, and depth, a fraction of the way from one point to another.
vec3 marchTo(vec3 from, vec3 to, float fraction) {
#if STEP_ON_SCREEN
    vec3 point = mix(vec3(pixelOf(from), 1.0 / -from.z), vec3(pixelOf(to), 1.0 / -to.z), fraction);
    point.z = 1.0 / point.z;
#else
    vec3 position = mix(from, to, fraction);
    vec3 point = vec3(pixelOf(position), -position.z);
#endif
    return vec3(clamp(point.xy - 0.5, -1e5, 1e5) / float(1 << hbao.level), point.z);
}

float blockedAlong(Receiver receiver, vec3 direction) {
    // A ray towards the camera ends short of it, where it can still be projected.
    float reach = min(hbao.radius, -0.9 * receiver.position.z / max(direction.z, 1e-6));
    vec3 end = receiver.position + direction * reach;
    for (int i = 0; i < hbao.steps; ++i) {
        vec3 point = marchTo(receiver.position, end, (float(i) + 1.0 - receiver.random.z) / float(hbao.steps));
        vec3 surface = positionAt(depthPyramid, ivec2(round(point.xy)), hbao.level);
        vec3 delta = (surface - receiver.position) / hbao.radius;
        float radii = length(delta);
        // Snapped to a texel, the receiver's own plane can seem to be in the way; so can outliers beyond the radius.
        bool aboveTangent = dot(delta, receiver.normal) > max(hbao.angleBias.y, 0.01) * radii;
        if (-surface.z < point.z && aboveTangent && radii < 1.0) {
            return attenuation(radii);
        }
    }
    return 0.0;
}

void main() {
    Receiver receiver = receiverHere();
    mat3 toView = basisAround(receiver.normal);
    vec2 direction = receiver.random.xy;
    float blocked = 0.0;
    for (int i = 0; i < hbao.directions; ++i) {
        for (int ray = 0; ray < hbao.rays; ++ray) {
            float height = (float(ray) + receiver.random.w) / float(hbao.rays);  // Even in solid angle.
            blocked += blockedAlong(receiver, toView * vec3(direction * sqrt(1.0 - height * height), height));
        }
        direction = rotate(direction, hbao.turn);
    }
    visibility = visibilityOf(receiver, blocked / float(hbao.directions * hbao.rays));
}
