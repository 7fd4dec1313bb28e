#version 450 core
#pragma variant UPSCALE 0 1
#pragma variant CLAMP 1 0 2
#pragma variant SHARP 1 0
#include "common/view.glsl"
#include "common/math.glsl"
#include "common/color.glsl"
#include "common/catmull_rom.glsl"
#include "common/region.glsl"
#include "common/texels.glsl"
#include "antialiasing/temporal_uniforms.glsl"

#define OFF 0
#define BOX 1
#define VARIANCE 2

layout(binding = 0) uniform sampler2D samples;
layout(binding = 1) uniform sampler2D velocities;
layout(binding = 2) uniform sampler2D pastColor;
layout(binding = 3) uniform sampler2D pastAuxiliary;
layout(location = 0) out vec4 radiance;
layout(location = 1) out vec4 keptColor;  // with the mean's weight
layout(location = 2) out vec4 keptAuxiliary;  // motion in pixels, log2 of stored depth, and flicker

// In log2 of depth: a surface 2% nearer is another one.
const float SAME_DEPTH = 0.03;
// Two lone samples of nine lie 1.9 deviations from their mean; much less than that and thin things fade.
const float DEVIATIONS = 1.5;
// A Gaussian a little wider than a box of one pixel, as there are few samples to fill it.
const float SAMPLE_FALLOFF = 6.5;

struct Neighbourhood {
    vec3 own;
    vec3 low;
    vec3 high;
};

Neighbourhood neighbourhoodOf(ivec2 texel, ivec2 last) {
    vec3 own = texelFetch(samples, texel, 0).rgb;
    vec3 low = own, high = own, sum = own, squares = own * own;
    for (int index = 0; index < 8; ++index) {
        int cell = index < 4 ? index : index + 1;
        vec3 color = texelFetch(samples, clamp(texel + ivec2(cell % 3, cell / 3) - 1, ivec2(0), last), 0).rgb;
        low = min(low, color);
        high = max(high, color);
        sum += color;
        squares += color * color;
    }
#if CLAMP == VARIANCE
    // Salvi 2016: one stray sample does not open the whole box.
    vec3 mean = sum / 9.0;
    vec3 spread = DEVIATIONS * sqrt(max(squares / 9.0 - mean * mean, 0.0));
    low = max(low, mean - spread);
    high = min(high, mean + spread);
#endif
    return Neighbourhood(own, low, high);
}

// A pixel on an outline is partly the nearer surface, and must move with it.
vec3 nearestMotion(ivec2 texel, ivec2 last) {
    vec3 nearest = texelOf(velocities, texel).xyz;
    for (int corner = 0; corner < 4; ++corner) {
        ivec2 offset = 2 * ivec2(corner & 1, corner >> 1) - 1;
        vec3 other = texelOf(velocities, clamp(texel + offset, ivec2(0), last)).xyz;
        nearest = other.z > nearest.z ? other : nearest;
    }
    return nearest;
}

vec4 historyAt(vec2 place) {
    vec2 size = vec2(view.size);
#if SHARP
    return catmullRom(pastColor, place, size - 0.5, 1.0 / size);
#else
    return textureLod(pastColor, place / size, 0.0);
#endif
}

// From 0 to 1, whatever the brightness.
float contrastOf(float difference, float level) {
    return difference / (difference + level + 1e-4);
}

void main() {
    ivec2 last = ivec2(region.lastCenter);
#if UPSCALE
    ivec2 texel = texelInRegion(placeInRegion());
    vec2 miss = (placeInRegion() - vec2(texel) - 0.5) / region.scale;
    float weight = exp2(-SAMPLE_FALLOFF * dot(miss, miss));
#else
    ivec2 texel = ivec2(gl_FragCoord.xy);
    float weight = 1.0;
#endif
    Neighbourhood around = neighbourhoodOf(texel, last);
    vec3 motion = nearestMotion(texel, last);
    vec2 shift = motion.xy * temporal.toPixels;
    vec2 place = gl_FragCoord.xy - shift;
    bool onScreen = clamp(place, vec2(0.0), vec2(view.size)) == place;
    vec4 history = historyAt(place);
    vec3 past = history.rgb;
    vec4 auxiliary = texelOf(pastAuxiliary, clamp(ivec2(place), ivec2(0), view.size - 1));

    // History is another surface's if that was nearer and moved otherwise. Either alone is no proof: a thin wire comes
    // and goes, and a camera jerks. A clamp by itself lets a ghost through wherever there is texture.
    float slip = auxiliary.z - motion.z > SAME_DEPTH ? distance(auxiliary.xy, shift) * temporal.dropUncovered : 0.0;
    float limit = mix(temporal.stillLimit, temporal.movingLimit, saturate(2.0 * length(shift)));
    float pastWeight = onScreen ? min(history.a, limit - 1.0) * (1.0 - smoothstep(0.15, 0.6, slip)) : 0.0;

    float flicker = 0.0;
#if CLAMP != OFF
    // A wire that this frame's samples all miss would be clamped away. But it keeps coming back, whereas a change
    // comes once: so the box is widened by the mean amount by which history and samples have disagreed.
    float level = luminance(past);
    flicker = pastWeight > 0.0 && slip < 0.01 ? auxiliary.w : 0.0;
    float slack = temporal.keepFlicker * level * flicker / max(1.0 - flicker, 0.05);
    past = clamp(past, around.low - slack, around.high + slack);
    float surprise = contrastOf(abs(luminance(around.own) - luminance(past)), level);
    flicker = pastWeight > 0.0 ? mix(flicker, surprise, max(weight / (pastWeight + weight), 0.1)) : 0.0;
#endif

    vec3 sum = past * pastWeight + around.own * weight;
    float total = pastWeight + weight;
#if UPSCALE
    // Until a sample has landed near, the enlarged frame stands in.
    float standIn = 0.2 * saturate(1.0 - 2.0 * total);
    sum += standIn * bilinearInRegion(samples, placeInRegion()).rgb;
    total += standIn;
#endif
    radiance = vec4(sum / total, 1.0);
    keptColor = vec4(radiance.rgb, total);
    keptAuxiliary = vec4(shift, motion.z, flicker);
}
