#version 450 core
#pragma relay
#include "common/view.glsl"
#include "common/material_uniforms.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;

out Surface {
    vec3 normal;
    vec2 uv;
    vec3 tint;
} surface;

// Later passes draw the same triangles again and test for equal depth.
invariant gl_Position;

void main() {
    // Relative to the eye before rotating, which keeps a model far from the origin steady.
    vec3 fromEye = position - view.viewToWorld[3].xyz;
    surface.normal = mat3(view.worldToView) * normal;
    surface.uv = uv;
    surface.tint = color.rgb * material.baseColor;
    gl_Position = view.viewToClip * vec4(mat3(view.worldToView) * fromEye, 1.0);
}
