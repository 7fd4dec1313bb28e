#version 450 core
#define HIGHLIGHT_ACCESS readonly
#include "camera-effects/lens.glsl"
#include "camera-effects/highlights.glsl"

flat out vec2 center;  // in half-size texels
flat out vec4 lightAndConfusion;
out vec2 place;

void main() {
    Highlight source = highlights[gl_InstanceID];
    center = vec2(source.texel & 0xFFFFu, source.texel >> 16) + 0.5;
    lightAndConfusion = vec4(unpackHalf2x16(source.redAndGreen), unpackHalf2x16(source.blueAndConfusion));
    float radius = 0.5 * abs(lightAndConfusion.a);
    lightAndConfusion.rgb /= PI * radius * radius;

    vec2 corner = center + (2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0) * (radius * lens.outerRadius + 0.5);
    // The target holds the far layer, and above it the near one.
    vec2 size = vec2((view.size + 1) / 2);
    place = clamp(corner, vec2(0.0), size);
    vec2 share = place / size;
    gl_Position = vec4(2.0 * share.x - 1.0, share.y - step(0.0, lightAndConfusion.a), 0.0, 1.0);
}
