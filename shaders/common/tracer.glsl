// Rays against the tree of src/geometry/flat_bvh.hpp. Nodes lie in depth-first order and each knows where
// to go on a miss, so there is no stack (Smits 1998). CUTOUTS says whether any triangle has holes.
#include "common/uniforms.glsl"
#include "common/tracer_uniforms.glsl"

layout(binding = 10) uniform usamplerBuffer treeNodes;
layout(binding = 11) uniform usamplerBuffer treeFaces;

const uint LEAF = 0x80000000u;
const uint PAIRED = 0x40000000u;
const int COVERAGE_CELLS = 13;
const float EDGE_MARGIN = 1e-4;  // Faces overlap by this fraction, so that no ray slips between two.

struct RayHit {
    int face;  // -1 for none
    float fraction;  // of the way along the segment
};

vec4 faceRow(int face, int row) {
    return uintBitsToFloat(texelFetch(treeFaces, 4 * face + row));
}

bool isCovered(int face, vec2 at) {
#if CUTOUTS
    ivec2 cell = ivec2(clamp(at, 0.0, 0.999) * COVERAGE_CELLS);
    int bit = min(cell.y * (2 * COVERAGE_CELLS + 1 - cell.y) / 2 + cell.x, 95);
    uvec4 masks = texelFetch(treeFaces, 4 * face + 3);
    return ((bit < 32 ? masks.x : bit < 64 ? masks.y : masks.z) >> (bit & 31) & 1u) != 0u;
#else
    return true;
#endif
}

// Along the segment from `start` by `span`, in world space. With `anyHit` it stops at the first face that it finds.
RayHit traceSegment(vec3 start, vec3 span, bool wanted, const bool anyHit) {
    vec4 origin = vec4((start - tracer.corner) * tracer.toGrid, 1.0);
    vec3 along = span * tracer.toGrid;
    vec3 inverse = 1.0 / mix(along, vec3(1e-9), lessThan(abs(along), vec3(1e-9)));
    RayHit hit = RayHit(-1, 1.0);
    int end = tracer.nodeCount;
    bool inside = all(greaterThan(min(origin.xyz, origin.xyz + along), tracer.insideLow)) &&
                  all(lessThan(max(origin.xyz, origin.xyz + along), tracer.insideHigh));
    int node = !wanted ? end : inside ? tracer.firstInnerNode : 0;
    // Neighbouring rays walk the boxes together until each has a face, and then test those together.
    do {
        uint link;
        bool entered;
        do {
            uvec4 box = texelFetch(treeNodes, min(node, end - 1));
            vec3 low = (vec3(ivec3(box.xyz & 0xFFFFu)) - origin.xyz) * inverse;
            vec3 high = (vec3(ivec3(box.xyz >> 16)) - origin.xyz) * inverse;
            vec3 near = min(low, high);
            vec3 far = max(low, high);
            entered = node < end &&
                      max(max(near.x, near.y), max(near.z, 0.0)) <= min(min(far.x, far.y), min(far.z, hit.fraction));
            link = node < end ? box.w : uint(end);
            // A ray stays on its leaf, because llvmpipe 22 goes on computing `link` for rays that have left this loop.
            node = link >= LEAF ? node + int(!entered) : entered ? node + 1 : int(link);
            entered = entered && link >= LEAF;
        } while (!entered && node < end);
        ++node;

        int face = entered ? int(link & (PAIRED - 1u)) : 0;
        vec4 plane = faceRow(face, 2);
        float fraction = -dot(plane, origin) / dot(plane.xyz, along);
        vec4 point = vec4(origin.xyz + fraction * along, 1.0);
        vec2 at = vec2(dot(faceRow(face, 0), point), dot(faceRow(face, 1), point));
        float outward = (link & PAIRED) != 0u ? max(at.x, at.y) : at.x + at.y;
        if (entered && fraction > 0.0 && fraction < hit.fraction && min(min(at.x, at.y), 1.0 - outward) > -EDGE_MARGIN &&
            isCovered(face, at)) {
            hit = RayHit(face, fraction);
            node = anyHit ? end : node;
        }
    } while (node < end);
    return hit;
}

// False at no cost where it is not `wanted`.
bool seesAlong(vec3 start, vec3 span, bool wanted) {
    return traceSegment(start, span, wanted, true).face < 0 && wanted;
}

// Either side's.
vec3 normalOfFace(int face) {
    return normalize(faceRow(face, 2).xyz);
}

vec3 albedoOfFace(int face) {
    vec3 root = unpackUnorm4x8(texelFetch(treeFaces, 4 * face + 3).w).rgb;
    return root * root;
}
