#version 450 core
#include "common/view.glsl"
#include "common/panorama.glsl"

layout(binding = 0) uniform sampler2D panorama;
layout(location = 0) out vec4 radiance;

void main() {
    radiance = asHalfFloat(panoramaRadiance(panorama, mat3(view.viewToWorld) * viewRay(gl_FragCoord.xy)));
}
