#pragma once

BEGIN_UNIFORMS(SkyPanoramaUniforms)
    mat4 fromWorld;
END_UNIFORMS(SkyPanoramaUniforms, placement, DRAW_SLOT)
