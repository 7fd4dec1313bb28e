#include "techniques/particles/depth_reduction.hpp"

namespace vitrine::particles {

const ReducedDepth& DepthReduction::reduce(Frame& frame, const gl::Texture& depth, const ReductionOptions& options) {
    const Size size = depth.size().dividedBy(options.block);
    reduced_.viewDepth.ensure({.format = gl::Format::R32F, .size = size});
    if (options.depthBuffer) {
        reduced_.depthBuffer.ensure({.format = gl::Format::Depth32F, .size = size});
    }
    frame
        .pass("particles/reduce",
              {.color = reduced_.viewDepth,
               .depth = options.depthBuffer ? gl::Attachment(reduced_.depthBuffer) : gl::Attachment(),
               .depthTest = gl::DepthTest::Always})
        .program(program_, {{"BLOCK", options.block},
                            {"FARTHEST", options.keep == Reduction::Max},
                            {"ALTERNATE", options.alternateAtEdges},
                            {"DEPTH_BUFFER", options.depthBuffer}})
        .textures({depth})
        .drawFullscreen();
    return reduced_;
}

} // namespace vitrine::particles
