#pragma once

#include "gpu/frame.hpp"

namespace vitrine {

/// The view through one face of a cube map. Shaders look such a map up through common/cube_map.glsl.
/// `sceneSize` is about the diagonal of what surrounds it.
[[nodiscard]] View cubeFaceView(glm::vec3 center, int face, int side, float sceneSize);

struct DistanceMapOptions {
    glm::vec3 center{0.0F};
    int side = 128;
    float sceneSize = 1.0F;
    gl::Format format = gl::Format::Rgba32F;
    gl::Filter filter = gl::Filter::Linear;
    glm::vec4 background{0.0F}; ///< Where nothing is drawn.
    int levels = 1;             ///< Only the first is drawn.
};

/// A cube map of what surrounds a point: radiance, and in alpha the distance to it (Szirmay-Kalos et al. 2005).
class DistanceMap {
public:
    /// Calls `drawFace(pass, view)` six times, with the view's uniforms bound and the face and a depth buffer cleared.
    template <class DrawFace>
    const gl::Texture& capture(Frame& frame, gl::PassLabel label, const DistanceMapOptions& options,
                               const DrawFace& drawFace) {
        const Size size{options.side, options.side};
        cube_.ensure(
            {.format = options.format, .size = size, .filter = options.filter, .levels = options.levels, .cube = true});
        depth_.ensure({.format = gl::Format::Depth32F, .size = size});
        for (int face = 0; face < gl::cubeFaces; ++face) {
            const View view = cubeFaceView(options.center, face, options.side, options.sceneSize);
            const auto pass = frame.pass(label, {.color = gl::Attachment::ofLayer(cube_, face),
                                                 .depth = depth_,
                                                 .clearColor = options.background,
                                                 .clearDepth = true});
            pass.uniforms(view.uniforms(frame.time()), gl::UniformSlot::View);
            drawFace(pass, view);
            pass.uniforms(frame.view().uniforms(frame.time()), gl::UniformSlot::View);
        }
        return cube_;
    }

    [[nodiscard]] const gl::Texture& cube() const { return cube_; }

private:
    gl::Texture cube_;
    gl::Texture depth_;
};

} // namespace vitrine
