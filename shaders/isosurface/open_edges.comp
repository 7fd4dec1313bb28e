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

// Twice what the grid's edge from `point` adds. The face has `along` and `across` in it, and `inward` leaves it.
uint halvesOfEdge(ivec3 point, ivec3 along, ivec3 across, ivec3 inward) {
    ivec3 last = lastSample();
    ivec3 end = point + extract.cubeSize * along;
    if (isInside(point) == isInside(end)) {
        return 0u;
    }
    // An edge on the rim of a face is on another face too.
    bool onRim = point * across == ivec3(0) || all(greaterThanEqual(point * across, last * across));
#if TOPOLOGY == SURFACE_NETS
    // Nets lack the quad around each of these edges, and two quads that meet at the rim leave nothing open.
    ivec3 corner = point * along == ivec3(0) ? point : end;
    bool meetsRim = point * along == ivec3(0) || end * along == last * along;
    return onRim || (meetsRim && isInside(corner) != isInside(corner + inward)) ? 0u : 2u;
#else
    return onRim ? 1u : 2u;
#endif
}

void main() {
    int axis = int(gl_GlobalInvocationID.z) / 2;
    bool far = (gl_GlobalInvocationID.z & 1u) == 1u;
    ivec3 u = cornerOf(1 << ((axis + 1) % 3));
    ivec3 v = cornerOf(1 << ((axis + 2) % 3));
    ivec3 normal = cornerOf(1 << axis);
    ivec3 last = lastSample();
    ivec2 end = ivec2(last[(axis + 1) % 3], last[(axis + 2) % 3]);
    int stride = extract.cubeSize;
    ivec2 place = stride * ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(place, end + stride))) {
        return;
    }
    ivec3 point = place.x * u + place.y * v + (far ? normal * last : ivec3(0));
    ivec3 inward = far ? -normal : normal;
    uint found = halvesOfEdge(point, u, v, inward) + halvesOfEdge(point, v, u, inward);
#if TOPOLOGY == TETRAHEDRA
    found += all(lessThan(place, end)) && isInside(point + stride * (u + v)) != isInside(point) ? 2u : 0u;
#endif
    if (found > 0u) {
        atomicAdd(halves, found);
    }
}
