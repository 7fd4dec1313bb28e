// The 3x3 texels around a fragment's own, held within the edge. Call these in uniform control flow.
//
// llvmpipe takes a derivative faster than it fetches, so there the pixels of a quad share their texels. That takes a
// derivative of a derivative, which GLSL leaves undefined, so GPUs simply fetch. The loader sets the switch.
#pragma variant SOFTWARE_DRIVER 0 1
#include "common/quad.glsl"
#include "common/texels.glsl"

float alphaBeside(sampler2D source, int x, int y) {
    return texelFetch(source, clamp(ivec2(gl_FragCoord.xy) + ivec2(x, y), ivec2(0), textureSize(source, 0) - 1), 0).a;
}

vec4 texelBeside(sampler2D source, int x, int y) {
    return texelOf(source, ivec2(gl_FragCoord.xy) + ivec2(x, y));
}

// As rows from the bottom. `own` is the one in the middle.
mat3 alphasAround(sampler2D source, float own) {
#if SOFTWARE_DRIVER
    ivec2 outward = outOfQuad();
    vec4 fetched = vec4(own, alphaBeside(source, outward.x, 0), alphaBeside(source, 0, outward.y),
                        alphaBeside(source, outward.x, outward.y));
    vec4 beside = fromRowMate(fetched);
    vec3 ownRow = vec3(beside.x, fetched.xy);
    vec3 outerRow = vec3(beside.z, fetched.zw);
    vec3 innerRow = fromColumnMate(vec4(ownRow, 0.0)).xyz;
    mat3 rows = outward.y > 0 ? mat3(innerRow, ownRow, outerRow) : mat3(outerRow, ownRow, innerRow);
    return outward.x > 0 ? rows : mat3(rows[0].zyx, rows[1].zyx, rows[2].zyx);
#else
    return mat3(alphaBeside(source, -1, -1), alphaBeside(source, 0, -1), alphaBeside(source, 1, -1),
                alphaBeside(source, -1, 0), own, alphaBeside(source, 1, 0),
                alphaBeside(source, -1, 1), alphaBeside(source, 0, 1), alphaBeside(source, 1, 1));
#endif
}

// Their mean, weighted 1, 2, 1 on each axis. `source` has nearest filtering and no negative values.
vec4 tentAround(sampler2D source, vec4 own) {
#if SOFTWARE_DRIVER
    ivec2 outward = outOfQuad();
    vec4 outer = texelBeside(source, 0, outward.y);
    vec4 ownRow = 2.0 * own + fromRowMate(own) + texelBeside(source, outward.x, 0);
    vec4 outerRow = 2.0 * outer + fromRowMate(outer) + texelBeside(source, outward.x, outward.y);
    return max(2.0 * ownRow + fromColumnMate(ownRow) + outerRow, 0.0) / 16.0;
#else
    vec4 sides = texelBeside(source, -1, 0) + texelBeside(source, 1, 0) + texelBeside(source, 0, -1) + texelBeside(source, 0, 1);
    vec4 corners = texelBeside(source, -1, -1) + texelBeside(source, 1, -1) + texelBeside(source, -1, 1) + texelBeside(source, 1, 1);
    return (4.0 * own + 2.0 * sides + corners) / 16.0;
#endif
}
