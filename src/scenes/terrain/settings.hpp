#pragma once

#include "content/mountains/mountains.hpp"
#include "scene/frozen_camera.hpp"
#include "scene/parameters.hpp"
#include "scenes/terrain/inspector.hpp"
#include "techniques/terrain/clipmap.hpp"
#include "techniques/terrain/shading.hpp"
#include "techniques/terrain/tessellation.hpp"

namespace vitrine::terrain {

enum class Method { Coarse, Uniform, Adaptive, Clipmap, Reference };

struct Settings {
    Method method = Method::Adaptive;
    Shown shown = Shown::Shaded;
    bool culling = true;
    FrozenCamera meshCamera;
    float flightSpeed = 2.0F; ///< In degrees a second.

    TessellationSettings tessellation;
    ClipmapSettings clipmap;

    float relief = mountains::relief;
    std::optional<Brush> brush = Brush::Crater;
    float brushRadius = 130.0F;
    float brushStrength = 0.6F;
    std::string edits;

    glm::vec3 towardSun{-0.72F, 0.37F, 0.52F};
    ShadingSettings shading{.waterLevel = mountains::lakeLevel};

    /// The tessellation that the method asks for.
    [[nodiscard]] TessellationSettings patchSettings() const;
};

void declareSettings(Parameters& parameters, Settings& settings);

} // namespace vitrine::terrain
