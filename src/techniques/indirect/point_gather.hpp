#pragma once

#include "techniques/indirect/gather_grid.hpp"
#include "techniques/indirect/surroundings.hpp"

namespace vitrine::indirect {

/// In the order of SHADOWS in point_gather.frag.
enum class PointShadows { Off, Rays, DepthBuffer, DepthBufferAndCube };

struct PointShadowSettings {
    PointShadows kind = PointShadows::Rays;
    int steps = 8;          ///< Through the depth buffer.
    float thickness = 1.5F; ///< Of what it shows, in model units.
};

/// Sums point lights over the visible surfaces.
class PointGather {
public:
    explicit PointGather(const GatherPasses& names = {}) : grid_(names) {}

    GatheredLight gather(Frame& frame, const Inputs& inputs, const PointLights& lights,
                         const PointShadowSettings& shadows, const GridSettings& grid);

private:
    GatherGrid grid_;
    Surroundings surroundings_;
    gl::Program program_ = gl::Program::fullscreen("indirect-light/point_gather.frag");
};

} // namespace vitrine::indirect
