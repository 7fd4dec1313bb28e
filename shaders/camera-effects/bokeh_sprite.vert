#version 450 core
#include "camera-effects/lens.glsl"

// One instance for each entry of highlights.glsl's list. OpenGL does not promise a vertex shader any storage block.
layout(location = 0) in uvec3 highlight;

flat out vec2 center;  // in half-size texels
flat out vec4 lightAndConfusion;
out vec2 place;

void main() {
    center = vec2(highlight.x & 0xFFFFu, highlight.x >> 16) + 0.5;
    lightAndConfusion = vec4(unpackHalf2x16(highlight.y), unpackHalf2x16(highlight.z));
    float radius = 0.5 * abs(lightAndConfusion.a);
    lightAndConfusion.rgb /= PI * radius * radius;

    vec2 corner = center + (2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0) * (radius * lens.outerRadius + 0.5);
    // The target holds the far layer, and above it the near one.
    vec2 size = vec2((view.size + 1) / 2);
    place = clamp(corner, vec2(0.0), size);
    vec2 fraction = place / size;
    gl_Position = vec4(2.0 * fraction.x - 1.0, fraction.y - step(0.0, lightAndConfusion.a), 0.0, 1.0);
}
