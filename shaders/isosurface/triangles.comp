#version 450 core
#pragma variant NETS 0 1
#include "isosurface/brick.glsl"

layout(binding = 5) uniform usamplerBuffer slotOfBrick;
layout(binding = 6) uniform usamplerBuffer records;
layout(binding = 0, r32ui) uniform writeonly uimageBuffer indices;

// The number of the vertex on the edge that leaves a point along an axis; for nets, of the cell there.
uint vertexAt(ivec3 point, int axis) {
    uint slot = texelFetch(slotOfBrick, indexOfBrick(point >> 2)).x;
    uvec3 record = texelFetch(records, 3 * int(slot) + axis).xyz;
    ivec3 within = point & 3;
    uint below = (1u << uint(within.x + 4 * within.y + 16 * (within.z & 1))) - 1u;
    return record.z + countOf(record.xy & (within.z < 2 ? uvec2(below, 0u) : uvec2(~0u, below)));
}

void emit(inout int next, uint a, uint b, uint c) {
    imageStore(indices, next, uvec4(a));
    imageStore(indices, next + 1, uvec4(b));
    imageStore(indices, next + 2, uvec4(c));
    next += 3;
}

// A quad through the four cells around each crossed edge.
void writeQuads(Brick brick, int axis, inout int next) {
    ivec3 u = cornerOf(1 << ((axis + 1) % 3));
    ivec3 v = cornerOf(1 << ((axis + 2) % 3));
    for (uvec2 edges = innerCrossedEdges(brick, axis); !isEmpty(edges);) {
        int cell = takeFirst(edges);
        ivec3 point = pointOf(brick, cell);
        uvec4 quad = uvec4(vertexAt(point - u - v, 0), vertexAt(point - v, 0), vertexAt(point, 0), vertexAt(point - u, 0));
        quad = bitOf(brick.inside[0], cell) == 1u ? quad : quad.xwzy;
        emit(next, quad.x, quad.y, quad.z);
        emit(next, quad.x, quad.z, quad.w);
    }
}

uint vertexOfEdge(ivec3 cell, uint edge) {
    return vertexAt(cell + cornerOf(int(edge & 7u)), int((edge >> 3u) & 3u));
}

// One loop over triangles, not one inside another over cells, so that neighbouring invocations stay in step.
void writeCases(Brick brick, int next) {
    uvec2 cells = crossedCells(brick);
    ivec3 point = brick.origin;
    int entry = 0;
    uint left = 0u;
    while (left > 0u || !isEmpty(cells)) {
        if (left == 0u) {
            int cell = takeFirst(cells);
            point = pointOf(brick, cell);
            entry = caseOf(brick, cell);
        }
        uint triangle = texelFetch(caseTable, entry++).x;
        left = (triangle >> 16u) - 1u;
        emit(next, vertexOfEdge(point, triangle), vertexOfEdge(point, triangle >> 5u), vertexOfEdge(point, triangle >> 10u));
    }
}

void main() {
    uint slot = gl_GlobalInvocationID.x;
    if (slot >= listedBricks() || totals.drawnIndices == 0u) {
        return;
    }
    Brick brick = brickInSlot(slot);
    int next = 3 * int(sumBefore(slot).y);
#if NETS
    writeQuads(brick, 0, next);
    writeQuads(brick, 1, next);
    writeQuads(brick, 2, next);
#else
    writeCases(brick, next);
#endif
}
