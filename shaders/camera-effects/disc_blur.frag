#version 450 core
#pragma variant REJECT 1 0
#pragma variant GAUSSIAN 0 1
#include "camera-effects/lens.glsl"

layout(binding = 0) uniform sampler2D colorBuffer;
layout(binding = 1) uniform sampler2D depthBuffer;
layout(location = 0) out vec4 blurred;

// The centre, and then Vogel's spiral, in a circle of radius 1.
vec2 tapOf(int index) {
    float fraction = index > 0 ? (float(index) + 0.5) / float(lens.tapCount) : 0.0;
#if GAUSSIAN
    float radius = 0.5 * sqrt(-2.0 * log(1.0 - fraction));  // A disc's deviation along an axis is half its radius.
#else
    float radius = sqrt(fraction);
#endif
    return radius * unitCircle(TAU * GOLDEN_TURN * float(index));
}

void main() {
    float own = confusionOf(texelFetch(depthBuffer, ivec2(gl_FragCoord.xy), 0).r);
    vec4 sum = vec4(0.0);
    int index = 0;
    do {
        // Nearest, because a bilinear tap could hold some of a surface that its depth does not tell of.
        ivec2 pixel = clamp(ivec2(gl_FragCoord.xy + abs(own) * tapOf(index)), ivec2(0), view.size - 1);
        float weight = 1.0;
#if REJECT
        float other = confusionOf(texelFetch(depthBuffer, pixel, 0).r);
        weight = other >= own ? 1.0 : saturate((abs(other) - 0.5) / max(abs(own) - 0.5, 1e-3));
#endif
        sum += weight * vec4(texelFetch(colorBuffer, pixel, 0).rgb, 1.0);
    } while (++index < lens.tapCount);
    blurred = sum / sum.a;
}
