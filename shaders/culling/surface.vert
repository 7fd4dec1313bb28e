#version 450 core
#pragma variant SOURCE 0 1 2
#pragma variant PLAN 0 1
#pragma variant LABELS 0 1
#include "common/view.glsl"
#if PLAN
#include "common/shadow_caster_uniforms.glsl"
#endif
#include "culling/placement.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;
layout(location = 4) in uint finish;

// Packed tightly: a software driver sets up every component of every triangle.
layout(location = 0) out vec4 normalAndU;
layout(location = 1) out vec4 colorAndV;
layout(location = 2) flat out uvec2 finishAndId;

// Turning labels on must not move a surface.
invariant gl_Position;

void main() {
    Placement object = placement();
    vec3 world = inWorld(object, position);
    vec3 facing = turned(object.rotation, normal);
#if PLAN
    gl_Position = caster.modelToClip * vec4(world, 1.0);
    facing = facing.xzy;
#else
    gl_Position = view.viewToClip * vec4(mat3(view.worldToView) * (world - view.viewToWorld[3].xyz), 1.0);
    facing = mat3(view.worldToView) * facing;
#endif
    normalAndU = vec4(facing, uv.x);
    colorAndV = vec4(color.rgb * mix(vec3(1.0), object.tint, color.a), uv.y);
    finishAndId = uvec2(finish, LABELS * object.id);
}
