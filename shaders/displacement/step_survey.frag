#version 450 core
#include "displacement/auxiliary.glsl"

// The steps at a lattice of pixels.
layout(binding = 0) uniform sampler2D auxiliaryBuffer;
layout(location = 0) out vec2 steps;

const float LATTICE = 64.0;  // Inspector's surveySide

void main() {
    steps = stepsOf(texelFetch(auxiliaryBuffer, ivec2(gl_FragCoord.xy / LATTICE * vec2(textureSize(auxiliaryBuffer, 0))), 0));
}
