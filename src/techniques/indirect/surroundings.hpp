#pragma once

#include "gpu/distance_map.hpp"
#include "techniques/indirect/inputs.hpp"

namespace vitrine::indirect {

/// What lights the surfaces in a distance map. With nothing, it holds distances alone.
struct CaptureLight {
    const gl::Texture* shadowMap = nullptr; ///< The spot's.
    const gl::TexelBuffer* discs = nullptr; ///< From an earlier map about the same point.
    int discSide = 0;
};

/// Draws a world into a distance map.
class Surroundings {
public:
    static constexpr int side = 64;

    const gl::Texture& capture(Frame& frame, const Inputs& inputs, glm::vec3 center, const CaptureLight& light);

private:
    DistanceMap map_;
    gl::Program program_{"common/surface.vert", "indirect-light/surroundings.frag"};
};

} // namespace vitrine::indirect
