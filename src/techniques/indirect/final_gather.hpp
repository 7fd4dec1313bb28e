#pragma once

#include "techniques/indirect/gather_grid.hpp"
#include "techniques/indirect/surroundings.hpp"
#include "shaders/indirect-light/disc_uniforms.glsl"

namespace vitrine::indirect {

struct FinalGatherSettings {
    enum class Discs { Two = 2, Four = 4, Eight = 8 };

    Discs discs = Discs::Four; ///< Along a side of each face.
    int bounces = 1;           ///< The map is drawn once for each, lit by the one before.
};

/// Lights every surface by the texels of one small distance map, with no shadows (Szirmay-Kalos and Lazányi 2006).
class FinalGather {
public:
    /// The map is drawn about `center`.
    GatheredLight compute(Frame& frame, const Inputs& inputs, glm::vec3 center, const FinalGatherSettings& settings,
                          const GridSettings& grid);

    /// Makes the discs of a distance map, for the next call of gather.
    void shrink(Frame& frame, const gl::Texture& map, glm::vec3 center, int side);
    GatheredLight gather(Frame& frame, const GBuffer& surfaces, int rows);

    /// As shaders/indirect-light/discs.glsl reads them.
    [[nodiscard]] const gl::Buffer& discs() const { return discs_.buffer(); }

private:
    SpotShadow shadow_;
    Surroundings surroundings_;
    glsl::DiscUniforms uniforms_{};
    gl::TexelBuffer discs_{GL_RGBA32F};
    GatherGrid grid_;
    gl::Program shrinkProgram_{"indirect-light/shrink_map.comp"};
    gl::Program gatherProgram_ = gl::Program::fullscreen("indirect-light/disc_gather.frag");
};

} // namespace vitrine::indirect
