// A mesh's attributes, and what a vertex shader hands of them to common/surface_inputs.glsl.
#include "common/instance.glsl"
#include "common/material_uniforms.glsl"
#include "common/surface_outputs.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;

#if FULL_MATERIAL
layout(location = 4) in vec4 tangent;  // w is the side of the bitangent; all of xyz is 0 where the mesh has none
layout(location = 5) in vec2 secondUv;
#endif

// Directions come out in the space that `fromWorld` turns them to.
void passSurface(mat4 model, mat3 fromWorld) {
    surface.normal = fromWorld * placedNormal(model, normal);
    surface.uv = uv;
    surface.tint = color.rgb * material.baseColor * mix(vec3(1.0), copyTint(), material.tinted);
#if FULL_MATERIAL
    extras.tangent = vec4(fromWorld * (mat3(model) * tangent.xyz), tangent.w * sign(determinant(mat3(model))));
    extras.secondUv = secondUv;
    extras.alpha = color.a * material.opacity;
#endif
}
