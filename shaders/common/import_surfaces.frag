#version 450 core
#pragma variant NORMALS 0 1 2
#pragma variant UNSIGNED 0 1
#include "common/view.glsl"
#include "common/gbuffer.glsl"
#include "common/import_surfaces_uniforms.glsl"

// Turns another renderer's depth and normals into ours. NORMALS is 0 for none, 1 in view space and 2 in world space.
layout(binding = 0) uniform sampler2D depthBuffer;
layout(binding = 1) uniform sampler2D normalBuffer;
layout(location = 0) out vec4 faceNormal;

vec3 surfaceAt(ivec2 pixel) {
    float stored = texelFetch(depthBuffer, clamp(pixel, ivec2(0), view.size - 1), 0).r;
    vec4 point = imported.windowToView * vec4((vec2(pixel) + 0.5) / vec2(view.size), stored, 1.0);
    bool sky = stored == imported.clearedDepth || clamp(pixel, ivec2(0), view.size - 1) != pixel;
    return viewPosition(vec2(pixel) + 0.5, sky ? linearDepth(0.0) : -point.z / point.w);
}

// The step to the neighbour on the side where two more pixels continue this one's plane, on which 1 / z is linear.
vec3 tangentAt(ivec2 pixel, vec3 own, ivec2 axis) {
    vec3 after = surfaceAt(pixel + axis);
    vec3 before = surfaceAt(pixel - axis);
    float bendAfter = abs(2.0 / after.z - 1.0 / surfaceAt(pixel + 2 * axis).z - 1.0 / own.z);
    float bendBefore = abs(2.0 / before.z - 1.0 / surfaceAt(pixel - 2 * axis).z - 1.0 / own.z);
    return normalize(bendAfter < bendBefore ? after - own : own - before);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 position = surfaceAt(pixel);
#if NORMALS == 0
    vec3 normal = cross(tangentAt(pixel, position, ivec2(1, 0)), tangentAt(pixel, position, ivec2(0, 1)));
#else
    vec3 normal = texelFetch(normalBuffer, pixel, 0).xyz;
    normal = UNSIGNED == 1 ? 2.0 * normal - 1.0 : normal;
    normal = NORMALS == 2 ? mat3(view.worldToView) * normal : normal;
#endif
    bool sky = texelFetch(depthBuffer, pixel, 0).r == imported.clearedDepth;
    normal = sky || dot(normal, normal) == 0.0 ? vec3(0.0, 0.0, 1.0) : normalize(normal);
    faceNormal = vec4(packNormal(dot(normal, position) > 0.0 ? -normal : normal), 1.0);
    gl_FragDepth = sky ? 0.0 : view.nearPlane / -position.z;
}
