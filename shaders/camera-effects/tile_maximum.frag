#version 450 core
#pragma variant LARGEST 0 1
#include "common/uniforms.glsl"
#include "common/texels.glsl"
#include "camera-effects/tile_uniforms.glsl"

#define VECTOR 0

layout(binding = 0) uniform sampler2D source;
layout(location = 0) out vec4 largest;

void main() {
    ivec2 corner = ivec2(gl_FragCoord.xy) * tile.side;
    largest = vec4(0.0);
    int y = 0;
    do {
        int x = y & 1;  // A chequerboard meets all but the odd lone texel.
        do {
            vec4 texel = texelOf(source, corner + ivec2(x, y));
#if LARGEST == VECTOR
            largest = dot(texel.xy, texel.xy) > dot(largest.xy, largest.xy) ? texel : largest;
#else
            largest.x = max(largest.x, -texel.a);
#endif
        } while ((x += 2) < tile.side);
    } while (++y < tile.side);
}
