#pragma once

// Places are in the level's own steps.
BEGIN_UNIFORMS(ClipmapPieceUniforms)
    ivec2 origin;      // of the level
    ivec2 corner;      // of the piece, from there
    int level;
    float fade;        // the least fraction of the coarser level anywhere in this one
    float hasCoarser;  // 0 or 1
END_UNIFORMS(ClipmapPieceUniforms, piece, DRAW_SLOT)
