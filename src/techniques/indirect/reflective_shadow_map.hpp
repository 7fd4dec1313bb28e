#pragma once

#include "techniques/indirect/gather_grid.hpp"
#include "techniques/indirect/inputs.hpp"

namespace vitrine::indirect {

struct RsmSettings {
    /// In the order of PATTERN in rsm_gather.frag.
    enum class Pattern { AroundReceiver, Even, EveryTexel };

    Pattern pattern = Pattern::Even;
    int side = 128; ///< At most 224, which keeps a sum over every texel within a software driver's limit on loops.
    int samples = 512;
    float radius = 1.0F;    ///< In widths of the map.
    float threshold = 0.5F; ///< How near to a texel's plane a receiver is taken to be, in model units.
};

/// Each texel that the light sees is a small light: one bounce, with no shadow (Dachsbacher and Stamminger 2005).
class ReflectiveShadowMap {
public:
    GatheredLight compute(Frame& frame, const Inputs& inputs, const RsmSettings& settings, const GridSettings& grid);

private:
    void draw(Frame& frame, const Drawables& drawables, const View& view);

    GBuffer map_;
    GatherGrid grid_;
    gl::Program surfaceProgram_{"common/surface.vert", "common/surface.frag"};
    gl::Program gatherProgram_ = gl::Program::fullscreen("indirect-light/rsm_gather.frag");
};

} // namespace vitrine::indirect
