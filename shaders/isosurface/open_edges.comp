#version 450 core
#pragma variant TOPOLOGY 0 1 2
#include "common/uniforms.glsl"
#include "isosurface/field.glsl"
#include "isosurface/extract_uniforms.glsl"

// Counts the mesh's edges that have one triangle, from the field alone. They form loops on the volume's six faces, with
// as many edges as vertices, and a vertex is a crossed edge of the grid there. One invocation takes a point of a face.
layout(local_size_x = 8, local_size_y = 8) in;
layout(std430, binding = 2) buffer Count { uint halves; };

#define MARCHING_CUBES 0
#define SURFACE_NETS 1
#define TETRAHEDRA 2

bool isInside(ivec3 point) {
    return sampleAt(min(point, lastSample())) >= extract.threshold;
}

// An edge on the rim of a face is on another face too. Surface nets make no quad beside it.
uint halvesOfEdge(int offset, int last) {
    return offset > 0 && offset < last ? 2u : TOPOLOGY == SURFACE_NETS ? 0u : 1u;
}

void main() {
    int normal = int(gl_GlobalInvocationID.z) / 2;
    ivec3 u = cornerOf(1 << ((normal + 1) % 3));
    ivec3 v = cornerOf(1 << ((normal + 2) % 3));
    ivec3 last = lastSample();
    ivec2 end = ivec2(last[(normal + 1) % 3], last[(normal + 2) % 3]);
    int stride = extract.cubeSize;
    ivec2 place = stride * ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(place, end + stride))) {
        return;
    }
    ivec3 point = place.x * u + place.y * v + int(gl_GlobalInvocationID.z & 1u) * (1 - u - v) * last;
    bool inside = isInside(point);
    uint found = isInside(point + stride * u) != inside ? halvesOfEdge(place.y, end.y) : 0u;
    found += isInside(point + stride * v) != inside ? halvesOfEdge(place.x, end.x) : 0u;
#if TOPOLOGY == TETRAHEDRA
    found += all(lessThan(place, end)) && isInside(point + stride * (u + v)) != inside ? 2u : 0u;
#endif
    if (found > 0u) {
        atomicAdd(halves, found);
    }
}
