#pragma once

#include "gpu/frame.hpp"
#include "reference/accumulator.hpp"
#include "scenes/displacement/true_geometry.hpp"
#include "techniques/displacement/relief_textures.hpp"
#include "world/world.hpp"

#include <future>

namespace vitrine::displacement {

/// Ground truth: a ray for each pixel against the displaced meshes, and one from there to the sun.
class Reference {
public:
    struct Inputs {
        std::shared_ptr<const ReliefSet> site;
        float heightScale = 1.0F;
        glm::vec3 towardSun{0.0F, 1.0F, 0.0F};

        bool operator==(const Inputs&) const = default;
    };

    /// The hits, for shaders/displacement/true_hit.glsl. In the window they are null until the rays are done.
    const gl::Texture* trace(Frame& frame, const Inputs& inputs, const World& props);

    /// Draws the last hits into the targets of shaders/displacement/finish.glsl.
    void drawSurfaces(const gl::Pass& pass, const View& view, const ReliefLibrary& library) const;

private:
    Inputs inputs_;
    std::shared_future<std::shared_ptr<const TrueGeometry>> geometry_; ///< Built by the first thread that asks.
    reference::Accumulator hits_;
    gl::Program surfaceProgram_ = gl::Program::fullscreen("displacement/true_surface.frag");
};

} // namespace vitrine::displacement
