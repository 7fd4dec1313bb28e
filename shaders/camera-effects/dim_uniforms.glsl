#pragma once

BEGIN_UNIFORMS(DimUniforms)
    float factor;
END_UNIFORMS(DimUniforms, dim, PASS_SLOT)
