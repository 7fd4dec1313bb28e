#pragma once

BEGIN_UNIFORMS(EnvironmentLookUniforms)
    vec3 color;
    float recolor;  // 1 replaces the material's colour
    float roughness;
    float metallic;
    float refinish;  // 1 replaces its roughness and its metallic
    int lobe;
    int conserve;
    float index;
    float ballRadius;
    int refractsTwice;
    float emits;
    // A blended surface is drawn where its opacity is between these. Both are 0 for any other.
    float leastOpacity;
    float opacityLimit;
END_UNIFORMS(EnvironmentLookUniforms, look, PASS_SLOT)
