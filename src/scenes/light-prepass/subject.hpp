#pragma once

#include "render/gpu_model.hpp"
#include "scenes/light-prepass/light_table.hpp"

namespace vitrine::light_prepass {

enum class ShadingModel { Standard, Skin, Minnaert, Fresnel };

/// What a renderer draws: the opaque geometry and its lights.
struct Subject {
    GpuModel& model;
    std::span<const ShadingModel> shading; ///< For each of the model's materials.
    const LightTable& lights;

    /// Draws the parts in view, nearest first, each after `useProgram(material, shadingModel)`. A pass that loops over
    /// lights says how many a pixel may have.
    void draw(Frame& frame, const gl::Pass& pass, const std::function<void(const Material&, ShadingModel)>& useProgram,
              int lightsInPixel = 0) const {
        lights.bind(pass);
        double triangles = 0.0;
        const auto parts = model.visibleParts(frame.view().worldToClip(), frame.view().camera.pose.eye);
        for (const Part* part : parts) {
            useProgram(model.materialOf(*part), shading[part->material]);
            pass.drawInTiles(gl::Loops(lightsInPixel), [&] { model.draw(pass, *part); });
            triangles += part->indexCount / 3.0;
        }
        frame.count("triangles", triangles);
        frame.count("draws", static_cast<double>(parts.size()));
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
