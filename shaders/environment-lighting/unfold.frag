#version 450 core
#include "environment-lighting/environment.glsl"
#include "environment-lighting/prefilter_uniforms.glsl"

layout(binding = 0) uniform samplerCube prefiltered;
layout(location = 0) out vec4 irradiance;
layout(location = 1) out vec4 glossy;

// Lays both out as panoramas, to look at.
void main() {
    vec2 angles = PI * gl_FragCoord.xy / prefilter.side - vec2(PI, 0.5 * PI);
    vec3 direction = vec3(cos(angles.y) * sin(angles.x), sin(angles.y), -cos(angles.y) * cos(angles.x));
    irradiance = vec4(diffuseLight(direction), 1.0);
    glossy = vec4(glossyLight(prefiltered, direction, sqrt(prefilter.alpha)).rgb, 1.0);
}
