#version 450 core
#include "displacement/auxiliary.glsl"

layout(binding = 0) uniform sampler2D auxiliaryBuffer;

layout(location = 0) out float viewSteps;
layout(location = 1) out float shadowSteps;

void main() {
    vec2 steps = stepsOf(texelFetch(auxiliaryBuffer, ivec2(gl_FragCoord.xy), 0));
    viewSteps = steps.x;
    shadowSteps = steps.y;
}
