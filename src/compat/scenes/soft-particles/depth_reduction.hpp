#pragma once

#include "gpu/depth_reducer.hpp"
#include "render/frame.hpp"

namespace vitrine::particles {
struct Reduction {
    static constexpr KeptDepth Max = KeptDepth::Farthest; // NOLINT(readability-identifier-naming)
    static constexpr KeptDepth Min = KeptDepth::Nearest;  // NOLINT(readability-identifier-naming)
};

struct ReductionOptions {
    KeptDepth keep = Reduction::Max;
    int block = 2;
    bool alternateAtEdges = false;
    bool depthBuffer = false;
};

using vitrine::ReducedDepth;

class DepthReduction : DepthReducer {
public:
    const ReducedDepth& reduce(Frame& frame, const gl::Texture& depth, const ReductionOptions& options) {
        return DepthReducer::reduce(frame, "particles/reduce", depth,
                                    {options.keep, options.block, options.alternateAtEdges, options.depthBuffer});
    }
};
} // namespace vitrine::particles
