#version 450 core
#pragma relay
#include "reflections/stage.glsl"
#include "reflections/piece_uniforms.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;

out Surface {
    vec3 fromEye;
    vec3 normal;
    float thickness;
} surface;

void main() {
    surface.fromEye = mat3(piece.toWorld) * position + (piece.toWorld[3].xyz - eyePosition());
    surface.normal = mat3(piece.toWorld) * normal;
    surface.thickness = uv.x;
    gl_Position = clipPosition(surface.fromEye);
}
