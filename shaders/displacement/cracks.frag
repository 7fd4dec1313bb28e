#version 450 core

// Most cracks are narrower than a pixel, and show as lone ones. Each is made a red spot.
layout(binding = 0) uniform sampler2D insides;
layout(location = 0) out vec4 overlay;  // premultiplied

const int SPOT_RADIUS = 2;

void main() {
    float crack = 0.0;
    for (int y = -SPOT_RADIUS; y <= SPOT_RADIUS; ++y) {
        for (int x = -SPOT_RADIUS; x <= SPOT_RADIUS; ++x) {
            ivec2 pixel = clamp(ivec2(gl_FragCoord.xy) + ivec2(x, y), ivec2(0), textureSize(insides, 0) - 1);
            crack = max(crack, texelFetch(insides, pixel, 0).r);
        }
    }
    overlay = mix(vec4(vec3(0.02), 0.15), vec4(2.0, 0.0, 0.0, 1.0), crack);
}
