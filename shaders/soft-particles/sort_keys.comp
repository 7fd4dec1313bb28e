#version 450 core
#include "common/view.glsl"
#include "soft-particles/particle.glsl"
#include "common/radix_sort.glsl"

layout(binding = 0) uniform samplerBuffer particles;
layout(binding = 0, rg32ui) writeonly uniform uimageBuffer entries;

void main() {
    int index = int(gl_GlobalInvocationID.x);
    if (index < sorting.count) {
        // View space looks down -Z, so the least Z is the farthest.
        vec3 fromEye = fetchParticle(particles, index).position - view.viewToWorld[3].xyz;
        imageStore(entries, index, uvec4(orderedBits(dot(fromEye, view.viewToWorld[2].xyz)), index, 0, 0));
    }
}
