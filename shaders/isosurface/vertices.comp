#version 450 core
#pragma variant NETS 0 1
#include "isosurface/brick.glsl"

// Writes each brick's vertices, and for each axis a record from which any brick can work out their numbers: which
// edges (or cells) have one, and the number of the first.
layout(binding = 0, rgba32f) uniform writeonly imageBuffer vertices;
layout(binding = 1, rgba32ui) uniform writeonly uimageBuffer records;

float crossing(float from, float to, float level) {
    return clamp((level - from) / (to - from), 0.0, 1.0);
}

// The mean of the crossings on a cell's edges (Gibson 1998).
vec3 netPoint(ivec3 cell, float level, float threshold) {
    float values[8];
    for (int corner = 0; corner < 8; ++corner) {
        values[corner] = sampleAt(cell + cornerOf(corner));
    }
    vec4 sum = vec4(0.0);
    for (int axis = 0; axis < 3; ++axis) {
        for (int from = 0; from < 8; ++from) {
            int to = from | (1 << axis);
            vec3 point = mix(vec3(cornerOf(from)), vec3(cornerOf(to)), crossing(values[from], values[to], level));
            sum += (values[from] >= threshold) != (values[to] >= threshold) ? vec4(point, 1.0) : vec4(0.0);
        }
    }
    return withinMargin(vec3(cell) + sum.xyz / sum.w, extract.margin);
}

void writeEdgeVertices(Brick brick, uint slot, int axis, inout uint next) {
    uvec2 edges = crossedEdges(brick, axis);
    imageStore(records, 3 * int(slot) + axis, uvec4(edges, next, 0u));
    ivec3 along = cornerOf(1 << axis);
    float level = extract.level;
    while (!isEmpty(edges)) {
        ivec3 from = pointOf(brick, takeFirst(edges));
        vec3 point = vec3(from) + vec3(along) * crossing(sampleAt(from), sampleAt(from + along), level);
        imageStore(vertices, int(next++), vec4(withinMargin(point, extract.margin), 1.0));
    }
}

void main() {
    uint slot = gl_GlobalInvocationID.x;
    if (slot >= listedBricks()) {
        return;
    }
    Brick brick = brickInSlot(slot);
    uint next = sumBefore(slot).x;
#if NETS
    uvec2 cells = crossedCells(brick);
    imageStore(records, 3 * int(slot), uvec4(cells, next, 0u));
    while (!isEmpty(cells)) {
        imageStore(vertices, int(next++), vec4(netPoint(pointOf(brick, takeFirst(cells)), extract.level, extract.threshold), 1.0));
    }
#else
    writeEdgeVertices(brick, slot, 0, next);
    writeEdgeVertices(brick, slot, 1, next);
    writeEdgeVertices(brick, slot, 2, next);
#endif
}
