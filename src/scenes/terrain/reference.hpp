#pragma once

#include "reference/accumulator.hpp"
#include "techniques/terrain/ground.hpp"

namespace vitrine::terrain {

/// Ground truth: the depth of the bilinear surface through every sample, by one ray a pixel on the CPU.
/// In the window it is traced in the background; elsewhere the frame waits for it.
class TracedDepth {
public:
    const gl::Texture& trace(Frame& frame, const Ground& ground);

private:
    reference::Accumulator depth_;
};

} // namespace vitrine::terrain
