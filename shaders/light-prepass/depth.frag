#version 450 core
#pragma variant CUTOUT 0 1
#pragma variant COLOR_MAP 0 1
#include "common/surface_inputs.glsl"

void main() {
#if CUTOUT
    if (surfaceColor().a < 0.5) {
        discard;
    }
#endif
}
