// Reads the light lists that build_lists.comp writes. A list is where it starts in the pool, and where it ends.
#include "light-prepass/equation.glsl"
#include "light-prepass/slabs.glsl"

layout(binding = 6) uniform isamplerBuffer cellLists;
layout(binding = 7) uniform isamplerBuffer listPool;

ivec2 cellList(ivec2 pixel, int slice) {
    ivec2 tile = pixel >> grid.tileShift;
    return texelFetch(cellLists, (slice * grid.tiles.y + tile.y) * grid.tiles.x + tile.x).xy;
}

ivec2 tileList(ivec2 pixel) {
    return cellList(pixel, 0);
}

ivec2 clusterList(ivec2 pixel, float depth) {
    return cellList(pixel, sliceAt(depth));
}

Light listedLight(int entry) {
    return lightAt(texelFetch(listPool, entry).r);
}

// No list is empty, which allows the loop that is cheaper on llvmpipe: one with no light holds a black one.
void addListed(inout LightSum sum, Receiver receiver, ivec2 list) {
    do {
        add(sum, lightTerm(receiver, listedLight(list.x)));
    } while (++list.x < list.y);
}
