#version 450 core
#pragma variant OUTPUT 0 1 2 3
#pragma variant SPACING 0 1 2
#pragma variant TRIANGLES 0 1
#pragma variant BICUBIC 0 1
#include "common/uniforms.glsl"
#include "displacement/patch_corner.glsl"
#include "displacement/patch_uniforms.glsl"
#include "displacement/relief_uniforms.glsl"

// PatchOutput
#define SURFACES 0
#define DEPTH 1
#define WIREFRAME 2
#define CAPTURE 3

#if TRIANGLES
layout(triangles, ccw) in;
#else
layout(quads, ccw) in;
#endif
#if SPACING == 0
layout(fractional_odd_spacing) in;
#elif SPACING == 1
layout(fractional_even_spacing) in;
#else
layout(equal_spacing) in;
#endif

layout(binding = 0) uniform sampler2D heightMap;

// The wireframe is another program, and tests its depth against the surface's.
invariant gl_Position;

layout(location = 0) in Corner corners[];
layout(location = 8) in int whichHalf[];

#if OUTPUT == SURFACES
layout(location = 0) out vec4 normalAndU;
layout(location = 1) out vec4 tangentAndV;
#elif OUTPUT == WIREFRAME
layout(location = 0) out float vertexLevel;
#elif OUTPUT == CAPTURE
layout(location = 0, xfb_buffer = 0, xfb_offset = 0) out vec3 capturedPosition;
#endif

// Neighbours run along their edge in opposite directions, one at t where the other is at 1 - t, and both are exact. So
// every sum here is written to give the same bits with its terms reversed.
#define BETWEEN(a, b, t) ((1.0 - (t)) * (a) + (t) * (b))
#define ALONG(from, to, member, t) BETWEEN(corners[from].member, corners[to].member, t)
#define ACROSS(member, at) BETWEEN(ALONG(0, 1, member, at.x), ALONG(3, 2, member, at.x), at.y)

vec3 bezier(vec3 a, vec3 b, vec3 c, vec3 d, float t) {
    precise float s = 1.0 - t;
    precise float middle = 3.0 * (s * t);
    precise vec3 point = ((s * s * s) * a + (t * t * t) * d) + ((middle * s) * b + (middle * t) * c);
    return point;
}

vec3 basePoint(vec2 at) {
#if BICUBIC
    precise vec3 point = bezier(bezier(corners[0].point, corners[0].ahead, corners[1].behind, corners[1].point, at.x),
                                bezier(corners[0].behind, corners[0].inner, corners[1].inner, corners[1].ahead, at.x),
                                bezier(corners[3].ahead, corners[3].inner, corners[2].inner, corners[2].behind, at.x),
                                bezier(corners[3].point, corners[3].behind, corners[2].ahead, corners[2].point, at.x),
                                at.y);
#else
    precise vec3 point = ACROSS(point, at);
#endif
    return point;
}

// On an edge or a corner, the place in the chart of the patch that owns it (McDonald 2011).
vec2 ownersUv(vec2 at, vec2 own) {
    bvec2 onBorder = equal(at, round(at));
    vec4 ends = onBorder.y ? (at.y == 0.0 ? corners[0].ownersEdgeUvs : corners[2].ownersEdgeUvs.zwxy)
                           : (at.x == 0.0 ? corners[3].ownersEdgeUvs.zwxy : corners[1].ownersEdgeUvs);
    precise vec2 onEdge = BETWEEN(ends.xy, ends.zw, onBorder.y ? at.x : at.y);
    precise vec2 onCorner = ACROSS(uvs.zw, at);
    return all(onBorder) ? onCorner : any(onBorder) ? onEdge : own;
}

void main() {
#if TRIANGLES
    vec2 at = whichHalf[0] == 0 ? vec2(1.0 - gl_TessCoord.x, gl_TessCoord.z)
                                : vec2(gl_TessCoord.x, 1.0 - gl_TessCoord.z);
#else
    vec2 at = gl_TessCoord.xy;
#endif
    precise vec2 uv = ACROSS(uvs.xy, at);
    precise vec3 normal = ACROSS(normal, at);
    normal *= inversesqrt(normal.x * normal.x + normal.y * normal.y + normal.z * normal.z);
    float height = textureLod(heightMap, patches.closeSeams != 0 ? ownersUv(at, uv) : uv, 0.0).r;
    precise vec3 position = basePoint(at) + normal * ((height - relief.datum) * patches.displacement - patches.sink);
    precise vec4 clip = patches.worldToClip * vec4(position, 1.0);
    gl_Position = clip;
#if OUTPUT == SURFACES
    normalAndU = vec4(normal, uv.x);
    tangentAndV = vec4(ACROSS(tangent, at), uv.y);
#elif OUTPUT == WIREFRAME
    vertexLevel = gl_TessLevelInner[0];
#elif OUTPUT == CAPTURE
    capturedPosition = position;
#endif
}
