#pragma once

// What is around the thing being drawn, nearest first. Those that are not needed have no radius.
BEGIN_UNIFORMS(StandInUniforms)
    vec4 balls[12];     // centre and radius
    vec4 diffuse[12];   // and the fraction of it that the sun reaches
    vec4 specular[12];  // and roughness
    float level;  // the height of what the thing stands on
    float standRadius;
END_UNIFORMS(StandInUniforms, standIns, 5)
