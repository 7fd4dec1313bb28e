#pragma once

BEGIN_UNIFORMS(DepthReductionUniforms)
    ivec2 lastTexel;  // of the source that lies in the picture
    int farthestOnPlanes;  // with KEEP_ALTERNATE, what a block with no silhouette keeps
END_UNIFORMS(DepthReductionUniforms, reduction, PASS_SLOT)
