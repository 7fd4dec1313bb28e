#pragma once

#include "gpu/drawables.hpp"
#include "techniques/lights/light_table.hpp"

namespace vitrine::light_prepass {

enum class ShadingModel { Standard, Skin, Minnaert, Fresnel };

/// What a renderer draws: the opaque geometry and its lights.
struct LitGeometry {
    const DrawGroup& surfaces;
    std::span<const ShadingModel> shading; ///< By DrawCall::materialIndex.
    const LightTable& lights;

    /// Draws the calls in view, nearest first, each after `useProgram(material, shadingModel)`. A pass that loops over
    /// lights says how many a pixel may have.
    void draw(Frame& frame, const gl::Pass& pass, const std::function<void(const Material&, ShadingModel)>& useProgram,
              int lightsInPixel = 0) const {
        lights.bind(pass);
        double triangles = 0.0;
        const auto calls = surfaces.visible(frame.view().worldToClip(), frame.view().camera.pose.eye);
        for (const DrawCall* call : calls) {
            useProgram(*call->material, shading[call->materialIndex]);
            pass.drawInTiles(gl::Loops(lightsInPixel), [&] { call->draw(pass); });
            triangles += static_cast<double>(call->triangles);
        }
        frame.count("triangles", triangles);
        frame.count("draws", static_cast<double>(calls.size()));
    }
};

/// Every geometry pass has the same vertex shader. Its position is invariant, so later ones can test for equal depth.
[[nodiscard]] inline gl::Program geometryProgram(std::string fragment) {
    return {"common/surface.vert", std::move(fragment)};
}

/// Adds a screen-sized texture to what the design stores for each pixel, apart from the picture itself.
inline void countStorage(Frame& frame, const gl::Texture& texture) {
    frame.count("bytes-per-pixel",
                static_cast<double>(gl::traitsOf(texture.spec().format).bytes) * texture.spec().samples);
}

} // namespace vitrine::light_prepass
