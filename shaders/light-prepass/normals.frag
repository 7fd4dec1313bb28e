#version 450 core
#pragma variant CUTOUT 0 1
#include "common/words.glsl"
#include "light-prepass/surface.glsl"
#include "light-prepass/normal_buffer.glsl"

// The pre-pass: all that lights need, and no material colour.
layout(location = 0) out uint normalsWord;

void main() {
    vec4 normals = packReceiver(surfaceReceiver());
    normalsWord = NORMALS == 0 ? rgb10A2Word(normals) : rgba8Word(normals);
#if CUTOUT
    cutOut();
#endif
}
