#version 450 core
#pragma variant BY_DISTANCE 0 1
#include "displacement/finish.glsl"
#include "displacement/relief_search.glsl"
#include "displacement/shell_uniforms.glsl"
#include "displacement/sphere_tracing.glsl"

layout(binding = 0) uniform sampler2D heightMap;
layout(binding = 3) uniform sampler3D distanceMap;

layout(location = 0) flat in mat4 viewToWeights;
layout(location = 4) flat in mat4 normalsAndU;
layout(location = 8) flat in mat4 tangentsAndV;
layout(location = 12) flat in vec4 heights;

// Inside a tetrahedron, slab space is an affine image of the world, so the ray is straight there too.
SlabRay throughCell(vec4 eye, vec4 direction) {
    vec4 crossings = -eye / mix(direction, vec4(1e-12), lessThan(abs(direction), vec4(1e-12)));
    vec4 enters = mix(crossings, vec4(view.nearPlane), lessThan(direction, vec4(0.0)));
    float far = 1.0 / gl_FragCoord.w;
    float near = min(max(max(max(enters.x, enters.y), max(enters.z, enters.w)), view.nearPlane), far);
    mat3x4 slab = mat3x4(transpose(normalsAndU)[3], transpose(tangentsAndV)[3], heights);
    return SlabRay(eye * slab, direction * slab, near, far, far, false);
}

void main() {
    vec3 toPixel = viewRay(gl_FragCoord.xy);
    vec4 direction = viewToWeights * vec4(toPixel, 0.0);
    SlabRay ray = throughCell(viewToWeights[3], direction);
#if BY_DISTANCE
    SlabHit hit = sphereTracedHit(distanceMap, ray, shell.steps, shell.tolerance);
#else
    // A short way through a cell needs no more than a step for each texel.
    float texels = (ray.far - ray.near) * length(ray.direction.xy * vec2(textureSize(heightMap, 0)));
    SlabHit hit = reliefHit(heightMap, ray, min(int(min(texels, 1e3)) + 1, shell.steps), shell.refinements);
#endif
    vec4 weights = viewToWeights[3] + hit.along * direction;
    mat3 tangentToView = frameOf((normalsAndU * weights).xyz, (tangentsAndV * weights).xyz);
    ReliefSurface finish = finishAt(pointOn(ray, hit.along).xy, levelAt(hit.along, dot(tangentToView[2], normalize(toPixel))));
    writeSurface(finish, tangentToView, 1.0, vec2(hit.steps, 0.0));
    gl_FragDepth = view.nearPlane / hit.along;
    if (!hit.found) {
        discard;
    }
}
