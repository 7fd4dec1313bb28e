#version 450 core
#pragma variant CUTOUT 0 1
#pragma variant COLOR_MAP 0 1
// The room's distance map holds the plane of each surface: its normal over its distance from the centre. Its dot
// product with an offset is then that offset's length over the distance to the plane, exactly and with no filtering.
// The backdrop has no plane, but in alpha the inverse of its distance.
#include "reflections/stage.glsl"
#include "common/material_uniforms.glsl"
#define DIRECTION in
#include "reflections/room_surface.glsl"

layout(binding = 0) uniform sampler2D colorMap;

layout(location = 0) out vec4 plane;

void main() {
    vec3 offset = surface.fromEye;
    vec3 across = cross(dFdx(offset), dFdy(offset));
    vec3 normal = across / max(length(across), 1e-18);
    normal = dot(normal, offset) < 0.0 ? -normal : normal;
#if CUTOUT
    if ((COLOR_MAP == 1 ? texture(colorMap, surface.uv).a : 1.0) * material.opacity < material.alphaCutoff) {
        discard;
    }
#endif
    // A surface that is seen edge-on is tipped a little towards the centre, so that its plane stays near it.
    normal += normalize(offset) * max(0.1 - dot(normal, normalize(offset)), 0.0);
    plane = vec4(normal / dot(normal, offset), 0.0);
}
