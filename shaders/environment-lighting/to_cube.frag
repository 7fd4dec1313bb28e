#version 450 core
#include "environment-lighting/cube_face.glsl"
#include "common/panorama.glsl"

layout(binding = 0) uniform sampler2D panorama;
layout(location = 0) out vec4 radiance;

// Several taps a texel, so that a small bright light keeps its energy.
void main() {
    radiance = vec4(0.0);
    for (int tap = 0; tap < 4; ++tap) {
        vec3 direction = faceDirection(gl_FragCoord.xy + 0.5 * vec2(tap & 1, tap >> 1) - 0.25);
        radiance += 0.25 * vec4(panoramaRadiance(panorama, direction), direction.y < 0.0 ? prefilter.floored : 0.0);
    }
}
