#version 450 core
#pragma variant LARGEST 0 1
#include "common/uniforms.glsl"
#include "common/texels.glsl"
#include "camera-effects/tile_uniforms.glsl"

#define VECTOR 0

layout(binding = 0) uniform sampler2D tiles;
layout(location = 0) out vec4 largest;

void main() {
    largest = vec4(0.0);
    for (int y = -tile.reach; y <= tile.reach; ++y) {
        for (int x = -tile.reach; x <= tile.reach; ++x) {
            vec4 value = texelOf(tiles, ivec2(gl_FragCoord.xy) + ivec2(x, y));
            vec2 gap = max(abs(vec2(x, y)) - 1.0, 0.0);
#if LARGEST == VECTOR
            bool reaches = all(greaterThanEqual(abs(value.xy) * tile.tilesPerUnit, gap));
#else
            bool reaches = value.x * tile.tilesPerUnit >= length(gap);
#endif
            largest = reaches && dot(value.xy, value.xy) > dot(largest.xy, largest.xy) ? value : largest;
        }
    }
}
