#pragma once

#include "gpu/depth_reducer.hpp"
#include "gpu/edge_aware_filter.hpp"
#include "gpu/history.hpp"

namespace vitrine::ssao {

/// scripts/tune-ssao finds the fractional defaults by minimising the error against ray tracing.
struct GtaoSettings {
    int slices = 1;
    int steps = 8; ///< To each side of a slice.
    bool halfResolution = true;
    bool bitmask = true;
    float thickness = 0.6F;       ///< How deep a visible surface is taken to be, in radii.
    float thicknessGrowth = 0.2F; ///< Far steps are further apart, so each must stand for more.
    float spacing = 0.6F;         ///< 0 spreads the steps evenly, 1 by squares.
    float gain = 1.1F;            ///< Makes up for the occluders that are hidden or that fall between steps.
    int depthMips = 1;
    int denoisePasses = 1;
    float edgeTolerance = 1.0F; ///< How far off a pixel's plane a neighbour stops counting, in texel widths.
    bool temporal = false;
};

/// Ground-truth ambient occlusion (Jimenez et al. 2016) with visibility bitmasks (Therrien et al. 2023).
class Gtao {
public:
    /// The length of the noise's cycle in time, and of the history.
    static constexpr int temporalFrames = 8;

    /// Ambient visibility, 1 where open, from the depth and face normals. It is valid until the next call.
    const gl::Texture& compute(Frame& frame, const GBuffer& surfaces, float radius, const GtaoSettings& settings);

private:
    DepthReducer depth_;
    History history_;
    EdgeAwareFilter filter_;
    gl::Texture raw_;
    gl::Texture visibility_;
    gl::Program estimateProgram_ = gl::Program::fullscreen("ssao/gtao_estimate.frag");
    gl::Program temporalProgram_ = gl::Program::fullscreen("ssao/gtao_temporal.frag");
};

} // namespace vitrine::ssao
