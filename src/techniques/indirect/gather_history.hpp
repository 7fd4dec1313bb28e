#pragma once

#include "gpu/history.hpp"
#include "techniques/indirect/gather_grid.hpp"

namespace vitrine::indirect {

/// A running mean of gathered light, which follows the camera by reprojection.
class GatherHistory {
public:
    /// The mean is plain until a frame's fraction of it would fall below `leastFraction`. The result lasts one frame.
    GatheredLight blend(Frame& frame, const GatheredLight& light, float leastFraction);

private:
    History history_;
    gl::Program program_ = gl::Program::fullscreen("indirect-light/history.frag");
};

} // namespace vitrine::indirect
