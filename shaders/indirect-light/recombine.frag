#version 450 core
// Gives each cell the light of every class, each interpolated from its four nearest cells on the same surface. Averaging
// within a class first keeps the classes evenly weighted beside an edge, where a plain blur would show the pattern.
#include "indirect-light/grid.glsl"

layout(binding = 0) uniform usampler2D interleaved;
layout(location = 0) out uvec4 recombined;

void main() {
    ivec2 cell = ivec2(gl_FragCoord.xy);
    int side = grid.interleave;
    Gathered own = unpackGathered(texelFetch(interleaved, cell % side * grid.tileSize + cell / side, 0));
    vec3 position = viewPosition(vec2(pixelOfCell(cell, grid.spacing)) + 0.5, max(own.depth, view.nearPlane));
    vec4 sum = vec4(0.0);
    vec3 tiltSum = vec3(0.0);
    ivec2 tile = ivec2(0);
    do {
        vec2 place = vec2(cell - tile) / side;
        vec4 light = vec4(0.0);
        vec3 tilt = vec3(0.0);
        for (int index = 0; index < 4; ++index) {
            Corner corner = cornerOf(place, index, 0.02);
            ivec2 inTile = clamp(corner.cell, ivec2(0), grid.tileSize - 1);
            Gathered other = unpackGathered(texelFetch(interleaved, tile * grid.tileSize + inTile, 0));
            float weight = corner.weight *
                           likeness(other, pixelOfCell(inTile * side + tile, grid.spacing), position, own.normal);
            light += weight * vec4(other.light, 1.0);
            tilt += weight * luminance(other.light) * other.tilt;
        }
        // A class counts in full as soon as it has a fair cell.
        float scale = 1.0 / max(light.a, 2e-5);
        sum += light * scale;
        tiltSum += tilt * scale;
        tile = tile.x + 1 < side ? tile + ivec2(1, 0) : ivec2(0, tile.y + 1);
    } while (tile.y < side);
    recombined = packGathered(
        Gathered(own.depth, own.normal, sum.rgb / max(sum.a, 1e-30), tiltSum / max(luminance(sum.rgb), 1e-30)));
}
