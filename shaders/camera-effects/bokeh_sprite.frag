#version 450 core
#include "common/texels.glsl"
#include "camera-effects/lens.glsl"

layout(binding = 0) uniform sampler2D halved;
flat in vec2 center;
flat in vec4 lightAndConfusion;
in vec2 place;
layout(location = 0) out vec4 light;

// Sprites arrive in no fixed order. Multiples of this add up exactly, so the sum is the same in every one.
const float QUANTUM = 1.0 / 4096.0;

// Measured square to the nearest blade.
float distanceFromCenter(vec2 offset) {
    float turn = atan(offset.y, offset.x + 1e-9) * (1.0 / TAU);
    return length(offset) * cos((fract(turn * lens.blades) - 0.5) * lens.sector);
}

void main() {
    float confusion = lightAndConfusion.a;
    vec2 texel = floor(place);
    // Before the plane of focus the iris is seen upside down.
    vec2 offset = sign(confusion) * (texel + 0.5 - center);
    float coverage = saturate(0.5 * abs(confusion) * lens.innerRadius - distanceFromCenter(offset) + 0.5);
    // A surface well in front hides the light, from about as many points of the lens as its own blur is small.
    float inFront = texelOf(halved, ivec2(texel)).a;
    float visible = confusion < 0.0 || inFront < -1.0 ? 1.0 : smoothstep(0.3, 0.7, inFront / confusion);
    light = vec4(round(lightAndConfusion.rgb * (coverage * visible * (1.0 / QUANTUM))) * QUANTUM, 0.0);
}
