#pragma once

BEGIN_UNIFORMS(CullingDaylightUniforms)
    mat4 viewToWhole;  // to the clip space of the map of the whole world
    vec3 towardSun;    // in view space
    float texelWidth;  // of that map
    vec2 aheadCenter;  // the finer map's place in that space
    float aheadZoom;
    float extinction;
    vec3 detailEye;     // in view space: where the levels of detail were chosen from
    float detailError;  // how far they may stray, for each unit of distance from there
END_UNIFORMS(CullingDaylightUniforms, sun, DRAW_SLOT)
