#version 450 core
#pragma relay
#pragma variant SOURCE 0 1 2
#pragma variant PLAN 0 1
#include "common/view.glsl"
#include "common/material_uniforms.glsl"
#include "common/surface_outputs.glsl"
#include "culling/placement.glsl"
#include "culling/projection.glsl"

// For an object that has a material of its own, and so takes the fragment shaders that any mesh does.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;
layout(location = 4) in uint extrasIndex;

layout(binding = 19) uniform samplerBuffer vertexExtras;  // two texels each, as VertexExtras in catalogue.hpp
layout(binding = 20) uniform samplerBuffer rotations;     // of the objects

flat out uint objectId;

void main() {
    Placement object = placement();
    gl_Position = projected(inWorld(object, position));
    objectId = object.id;
    surface.normal = seenDirection(turned(object.rotation, normal));
    surface.uv = uv;
    surface.tint = color.rgb * material.baseColor;
#if FULL_MATERIAL
    vec4 tangent = texelFetch(vertexExtras, 2 * int(extrasIndex));
    vec4 rest = texelFetch(vertexExtras, 2 * int(extrasIndex) + 1);
    // Baking turns a vertex, but not its extras.
    vec4 rotation = SOURCE == 1 ? texelFetch(rotations, int(object.id)) : object.rotation;
    extras.tangent = vec4(seenDirection(turned(rotation, tangent.xyz)), tangent.w);
    extras.secondUv = rest.xy;
    extras.alpha = rest.z * material.opacity;
#endif
}
