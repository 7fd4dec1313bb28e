#pragma once

#include "gpu/placed_call.hpp"
#include "techniques/lights/light_table.hpp"

namespace vitrine::light_prepass {

enum class ShadingModel { Standard, Skin, Minnaert, Fresnel };

/// What a renderer draws: the geometry and its lights. What is blended is left to GlassPass.
struct LitGeometry {
    const Drawables& drawables;
    std::span<const ShadingModel> shading; ///< By DrawCall::materialIndex. Instances are Standard.
    const LightTable& lights;

    [[nodiscard]] ShadingModel shadingOf(const PlacedCall& call) const {
        return call.group != nullptr ? ShadingModel::Standard : shading[call.call->materialIndex];
    }

    /// Draws the calls in view, nearest first, each after `useProgram(call, shadingModel)`. A pass that loops over
    /// lights says how many a pixel may have.
    void draw(Frame& frame, const gl::Pass& pass,
              const std::function<void(const PlacedCall&, ShadingModel)>& useProgram, int lightsInPixel = 0) const {
        lights.bind(pass);
        frame.count("triangles", 0.0);
        frame.count("draws", 0.0);
        forEachVisible(frame, pass, drawables, [&](const PlacedCall& call) {
            if (call.material().blended) {
                return;
            }
            useProgram(call, shadingOf(call));
            pass.drawInTiles(gl::Loops(lightsInPixel), [&] { call.draw(pass); });
            frame.count("triangles", static_cast<double>(call.triangles()));
            frame.count("draws", 1.0);
        });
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
