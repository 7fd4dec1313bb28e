#version 450 core
#pragma variant REJECT 1 0
#include "common/motion.glsl"
#include "camera-effects/matrix_blur_uniforms.glsl"

layout(binding = 0) uniform sampler2D colorBuffer;
layout(binding = 1) uniform sampler2D depthBuffer;
layout(binding = 2) uniform sampler2D identities;
layout(location = 0) out vec4 blurred;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float body = texelFetch(identities, pixel, 0).r;
    vec2 streak = shiftSince(blur.toEarlier[int(body * 255.0 + 0.5)], texelFetch(depthBuffer, pixel, 0).r) * blur.gain / view.rayScale;
    streak *= min(blur.longestStreak / max(length(streak), 1e-6), 1.0);
    float taps = clamp(round(2.0 * length(streak)), blur.fewestTaps, blur.maxTaps);

    vec4 sum = 1e-3 * vec4(texelFetch(colorBuffer, pixel, 0).rgb, 1.0);
    float tap = 0.5;
    do {
        ivec2 other = clamp(ivec2(gl_FragCoord.xy + streak * (2.0 * tap / taps - 1.0)), ivec2(0), view.size - 1);
        float weight = 1.0;
#if REJECT
        // Otherwise a body that the camera follows is smeared over the background around it.
        weight = texelFetch(identities, other, 0).r == body ? 1.0 : 0.0;
#endif
        sum += weight * vec4(texelFetch(colorBuffer, other, 0).rgb, 1.0);
    } while (++tap < taps);
    blurred = sum / sum.a;
}
