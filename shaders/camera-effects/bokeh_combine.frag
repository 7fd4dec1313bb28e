#version 450 core
#include "common/texels.glsl"
#include "camera-effects/lens.glsl"

layout(binding = 0) uniform sampler2D colorBuffer;
layout(binding = 1) uniform sampler2D depthBuffer;
layout(binding = 2) uniform sampler2D farLayer;
layout(binding = 3) uniform sampler2D nearLayer;
layout(location = 0) out vec4 combined;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec2 uv = gl_FragCoord.xy / vec2((view.size + 1) & ~1);
    vec3 sharp = texelFetch(colorBuffer, pixel, 0).rgb;
    // Dividing by alpha leaves out the texels that are in focus.
    vec4 far = textureLod(farLayer, uv, 0.0) + 1e-4 * vec4(sharp, 1.0);
    vec3 behind = mix(sharp, far.rgb / far.a, farFraction(confusionOf(texelOf(depthBuffer, pixel).r)));
    vec4 near = textureLod(nearLayer, uv, 0.0);
    combined = vec4(behind * (1.0 - near.a) + near.rgb, 1.0);
}
