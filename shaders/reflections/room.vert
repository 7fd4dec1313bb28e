#version 450 core
#pragma relay
#pragma variant CLIPPED 0 1
// Whatever is linear across a triangle is worked out here, since the room fills most of every view.
#include "reflections/stage.glsl"
#include "common/material_uniforms.glsl"
#include "common/spot_uniforms.glsl"
#define DIRECTION out
#include "reflections/room_surface.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;

// A surface is tested against the shadow map from this many texels above itself.
const float SHADOW_LIFT = 2.2;

void main() {
    vec3 fromEye = position - eyePosition();
    vec3 fromLight = position - spot.position;
    surface.fromEye = fromEye / stage.unit;
    surface.fromCenter = (position - stage.roomCenter) / stage.unit;
    surface.fromLight = fromLight / stage.unit;
    vec3 lift = faceforward(normal, fromLight, normal) * SHADOW_LIFT * spot.texelWidth * dot(fromLight, spot.direction);
    surface.shadowTexel = spot.toMap * vec4(fromLight + lift, 1.0) / stage.unit;
    surface.normal = normal;
    surface.uv = uv;
    surface.tint = color.rgb * material.baseColor;
    gl_Position = clipPosition(fromEye);
#if CLIPPED
    gl_ClipDistance[0] = position.z - stage.mirrorZ;
#endif
}
