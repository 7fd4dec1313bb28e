#version 450 core
#include "common/view.glsl"
#include "common/sky_panorama_uniforms.glsl"
#include "common/panorama.glsl"

layout(binding = 0) uniform sampler2D panorama;
layout(location = 0) out vec4 radiance;

void main() {
    vec3 direction = mat3(placement.fromWorld) * (mat3(view.viewToWorld) * viewRay(gl_FragCoord.xy));
    radiance = asHalfFloat(panoramaRadiance(panorama, direction));
}
