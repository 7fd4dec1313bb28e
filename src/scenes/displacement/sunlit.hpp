#pragma once

#include "pipeline/pipeline.hpp"

namespace vitrine::displacement {

/// The sun's visibility where it is not simply the pipeline's: from the reference's rays, and as the buffer `shadow`.
class Sunlit {
public:
    static void declare(Buffers& buffers) {
        buffers.push_back({"shadow", "Sun visibility: 1 is lit, and 0 shaded or turned away"});
        buffers.push_back({"shadow-map", "Depth from the sun: 1 is nearest", BufferKind::Scalar, BufferExtent::Own});
    }

    /// For LightingOptions::sunVisibility; null where the pipeline may see to it. `trueHits` may be null.
    const gl::Texture* visibility(Frame& frame, Pipeline& pipeline, const GBuffer& surfaces,
                                  const gl::Texture* trueHits) {
        if (trueHits == nullptr && !frame.wants("shadow")) {
            return nullptr;
        }
        const gl::Texture& lit = trueHits != nullptr ? draw(frame, pipeline, surfaces, *trueHits, traced_)
                                                     : pipeline.sunVisibility(frame, surfaces);
        if (trueHits == nullptr) {
            frame.expose("shadow-map", *pipeline.sunMap().depth);
        }
        if (frame.wants("shadow")) {
            frame.expose("shadow", draw(frame, pipeline, surfaces, lit, combined_));
        }
        return &lit;
    }

private:
    const gl::Texture& draw(Frame& frame, const Pipeline& pipeline, const GBuffer& surfaces, const gl::Texture& source,
                            gl::Texture& target) const {
        const bool combining = &target == &combined_;
        target.ensure({.format = gl::Format::R8, .size = frame.size()});
        // The depth test leaves out the sky.
        frame
            .pass(combining ? gl::PassLabel{"inspect/shadow", "Joins the rays' shadow and the map's, for viewing"}
                            : gl::PassLabel{"reference/shadow", "Takes the sun's visibility from the traced rays"},
                  {.color = target,
                   .depth = surfaces.depth,
                   .depthTest = gl::DepthTest::Farther,
                   .writeDepth = false,
                   .clearColor = glm::vec4(1.0F)})
            .program(program_, {{"COMBINE", combining}})
            .textures({source, surfaces.shadingNormal, surfaces.auxiliary})
            .uniforms(glsl::SkyUniforms{.towardSun = pipeline.towardSun()})
            .drawFullscreen();
        return target;
    }

    gl::Texture traced_;
    gl::Texture combined_;
    gl::Program program_ = gl::Program::fullscreen("displacement/sunlit.frag");
};

} // namespace vitrine::displacement
