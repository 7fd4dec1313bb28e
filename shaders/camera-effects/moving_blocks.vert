#version 450 core
#pragma relay
#include "common/view.glsl"
#include "camera-effects/streak_uniforms.glsl"

// A square for each block of tiles. One in which nothing moves shrinks to a point.
layout(binding = 2) uniform sampler2D tiles;

void main() {
    ivec2 block = ivec2(gl_InstanceID % blur.blockColumns, gl_InstanceID / blur.blockColumns);
    float fastest = 0.0;
    for (int y = 0; y < blur.tilesInBlock; ++y) {
        for (int x = 0; x < blur.tilesInBlock; ++x) {
            ivec2 tile = min(block * blur.tilesInBlock + ivec2(x, y), textureSize(tiles, 0) - 1);
            fastest = max(fastest, length(texelFetch(tiles, tile, 0).xy));
        }
    }
    ivec2 corner = fastest * float(view.size.y) > blur.leastStreak ? ivec2(gl_VertexID & 1, gl_VertexID >> 1) : ivec2(0);
    gl_Position = vec4(2.0 * vec2((block + corner) * blur.tilesInBlock * blur.tileSide) / vec2(view.size) - 1.0, 0.0, 1.0);
}
