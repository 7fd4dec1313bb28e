#pragma once

// MaterialLayers of core/material.hpp. gpu/layer_maps.cpp fills it in.
BEGIN_UNIFORMS(LayerUniforms)
    vec3 dielectric;  // the index's reflectance times the specular colour, which may pass 1
    float specular;
    vec3 sheenColor;
    float sheenRoughness;
    float clearcoat;
    float clearcoatRoughness;
    float clearcoatNormalScale;
    float transmission;
    // Two for each map: the rows of its transform, which end in the number of its UV set, and in its layer of the array
    // texture or -1.
    vec4 mapUvs[16];
    vec4 mapSamplers[8];  // MapWrap along u and v, 1 to magnify to the nearest texel, and 1 for mip levels
    vec4 mapSizes[8];     // of its own image, before that was stretched to fit the array
END_UNIFORMS(LayerUniforms, layered, DRAW_SLOT)
