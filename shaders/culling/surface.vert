#version 450 core
#pragma variant SOURCE 0 1 2
#pragma variant PLAN 0 1
#pragma variant LABELS 0 1
#include "culling/placement.glsl"
#include "culling/projection.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;
layout(location = 4) in uint finish;

// Packed tightly: a software driver sets up every component of every triangle.
layout(location = 0) out vec4 normalAndU;
layout(location = 1) out vec4 colorAndV;
layout(location = 2) flat out uvec2 finishAndId;

void main() {
    Placement object = placement();
    gl_Position = projected(inWorld(object, position));
    normalAndU = vec4(seenDirection(turned(object.rotation, normal)), uv.x);
    colorAndV = vec4(color.rgb * mix(vec3(1.0), object.tint, color.a), uv.y);
    finishAndId = uvec2(finish, LABELS * object.id);
}
