#version 450 core
#pragma variant GAIN 1 4
#include "displacement/heat.glsl"

// Colours the picture by a buffer, and keeps some of its light to show what is where.
layout(binding = 0) uniform sampler2D values;
layout(location = 0) out vec4 overlay;  // premultiplied

void main() {
    overlay = vec4(0.8 * heatOf(GAIN * texelFetch(values, ivec2(gl_FragCoord.xy), 0).r), 0.82);
}
