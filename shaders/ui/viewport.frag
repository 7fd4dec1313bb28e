#version 450 core
#pragma variant MIX 0 1 2
#include "common/uniforms.glsl"
#include "ui/viewport_uniforms.glsl"

// Puts one picture, or the two sides of a comparison, on the screen. Nothing is filtered, so the lens shows pixels.
layout(binding = 0) uniform sampler2D sideA;
layout(binding = 1) uniform sampler2D sideB;
layout(binding = 2) uniform sampler2D heatRamp;
layout(location = 0) out vec4 color;

#define SINGLE 0
#define WIPE 1
#define HEAT_MAP 2

vec3 texelAt(sampler2D image, vec2 uv) {
    ivec2 size = textureSize(image, 0);
    return texelFetch(image, clamp(ivec2(uv * vec2(size)), ivec2(0), size - 1), 0).rgb;
}

void main() {
    vec2 point = gl_FragCoord.xy;
    bool right = point.x > viewport.divider;
    float fromLens = distance(point, viewport.lens);
    point = fromLens < viewport.lensRadius ? viewport.lens + (point - viewport.lens) / viewport.lensZoom : point;
    vec2 uv = (point - viewport.origin) / viewport.extent;

#if MIX == SINGLE
    vec3 shown = texelAt(sideA, uv);
#elif MIX == HEAT_MAP
    vec3 error = abs(texelAt(sideA, uv) - texelAt(sideB, uv)) * viewport.channels;
    vec3 shown = texelAt(heatRamp, vec2(min(max(error.r, max(error.g, error.b)) / viewport.heatScale, 1.0), 0.0));
#else
    vec3 shown = right ? texelAt(sideB, uv) : texelAt(sideA, uv);
#endif
    float rim = clamp(1.5 - abs(fromLens - viewport.lensRadius), 0.0, 1.0);
    color = vec4(mix(shown, vec3(1.0), rim), 1.0);
}
