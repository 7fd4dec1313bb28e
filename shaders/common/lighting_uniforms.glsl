#pragma once

BEGIN_UNIFORMS(LightingUniforms)
    mat4 viewToFilter;
    vec3 pointFromEye;        // along the world's axes
    float pointRadius;
    vec3 pointIrradiance;
    float clay;               // how far materials are replaced by plain diffuse white, from 0 to 1
    float occludeSunlight;    // from 0 to 1
END_UNIFORMS(LightingUniforms, lighting, DRAW_SLOT)
