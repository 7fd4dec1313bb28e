#pragma once

BEGIN_UNIFORMS(StreakUniforms)
    vec2 confusion;
    float longestStreak;  // to each side, in pixels
    float leastStreak;    // a block with none longer is not drawn
    float taps;
    int tileSide;
    int tilesInBlock;     // along each side
    int blockColumns;
END_UNIFORMS(StreakUniforms, blur, PASS_SLOT)
