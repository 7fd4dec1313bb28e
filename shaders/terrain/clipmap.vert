#version 450 core
#include "terrain/field.glsl"
#include "terrain/mesh_output.glsl"
#include "terrain/clipmap_uniforms.glsl"
#include "terrain/clipmap_piece_uniforms.glsl"

layout(binding = 1) uniform sampler2DArray levelHeights;

// How far a vertex has become the coarser level. The viewer is up to one step off the level's centre, and a level
// moves by two, so this reaches 1 two steps inside the border.
float coarserFraction(ivec2 vertex) {
    vec2 offset = abs(vec2(vertex) - clipmap.viewer / float(1 << piece.level));
    float pastEnd = max(offset.x, offset.y) - float((clipmap.ringSize - 1) / 2 - 2);
    return piece.hasCoarser * clamp(1.0 + pastEnd / max(clipmap.morphWidth, 1e-3), piece.fade, 1.0);
}

void main() {
    ivec2 inLevel = piece.corner + ivec2(gl_VertexID % clipmap.indexPitch, gl_VertexID / clipmap.indexPitch);
    // An odd vertex on the border would be a T-junction. It joins the even one before it, along the same coarser edge.
    if (any(equal(inLevel, ivec2(0))) || any(equal(inLevel, ivec2(clipmap.ringSize - 1)))) {
        inLevel &= ~1;
    }
    ivec2 vertex = piece.origin + inLevel;
    vec2 heights = texelFetch(levelHeights, ivec3(vertex & clipmap.ringSize, piece.level), 0).rg;
    float fraction = coarserFraction(vertex);
    // Vertices beyond the map gather on its edge.
    ivec2 place = clamp(vertex * (1 << piece.level), ivec2(0), field.cells);
    precise float height = heights.x + fraction * (heights.y - heights.x);
    outputVertex(clipmap.worldToClip, worldPoint(vec2(place), height),
                 clipmap.patchCells * exp2(-float(piece.level) - fraction));
}
