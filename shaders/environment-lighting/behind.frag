#version 450 core
#include "common/view.glsl"

layout(binding = 0) uniform sampler2D picture;
layout(binding = 1) uniform sampler2D depthBuffer;

// The solid parts at half size, for rough walls to blur. Both outputs are premultiplied by coverage, and end in it.
layout(location = 0) out vec4 light;
layout(location = 1) out vec4 depth;

void main() {
    light = vec4(0.0);
    depth = vec4(0.0);
    for (int corner = 0; corner < 4; ++corner) {
        ivec2 pixel = min(2 * ivec2(gl_FragCoord.xy) + ivec2(corner & 1, corner >> 1), view.size - 1);
        float stored = texelFetch(depthBuffer, pixel, 0).r;
        if (stored > 0.0) {
            light += 0.25 * vec4(texelFetch(picture, pixel, 0).rgb, 1.0);
            depth += 0.25 * vec4(stored, 1.0, 1.0, 1.0);
        }
    }
}
