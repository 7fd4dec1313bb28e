#pragma once

#include "gpu/drawables.hpp"
#include "gpu/gbuffer.hpp"

namespace vitrine {

/// The camera and the clock at another moment than the frame's.
struct PreviousFrame {
    Camera camera;
    double time = 0.0;
};

/// Where rigid surfaces were on screen, from one matrix for each body. No vertex keeps its last position.
class RigidMotion {
public:
    /// For each pixel: `gain` times its way from then to now, in heights of the picture and free of jitter, and log2
    /// of its stored depth.
    const gl::Texture& velocities(Frame& frame, const Drawables& drawables, const GBuffer& surfaces,
                                  const PreviousFrame& previous, float gain = 1.0F);

    /// The number of each pixel's body over 255, for shaders that look up its matrix themselves. 0 stands still.
    const gl::Texture& identities(Frame& frame, const Drawables& drawables, const GBuffer& surfaces);

    /// Takes a point in the frame's view space to the view space of then. `body` is its number.
    [[nodiscard]] static glm::mat4 reprojection(const Frame& frame, const Drawables& drawables, std::size_t body,
                                                const PreviousFrame& previous);

private:
    gl::Texture velocities_;
    gl::Texture identities_;
    gl::Program worldProgram_ = gl::Program::fullscreen("common/velocity.frag");
    gl::Program bodyProgram_{"common/surface.vert", "common/velocity.frag"};
    gl::Program identityProgram_{"common/surface.vert", "common/identity.frag"};
};

} // namespace vitrine
