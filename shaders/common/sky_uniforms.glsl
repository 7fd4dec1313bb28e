#pragma once

// Directions are in world space.
BEGIN_UNIFORMS(SkyUniforms)
    vec3 towardSun;
    vec3 sunIrradiance;
    vec3 zenith;
    vec3 horizon;
    vec3 ground;
    mat4 ambient;  // times (normal, 1): the radiance that a white diffuse surface returns of sky and bounced light
END_UNIFORMS(SkyUniforms, sky, PASS_SLOT)
