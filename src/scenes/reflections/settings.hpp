#pragma once

#include "scene/parameters.hpp"
#include "scene/world_loading.hpp"
#include "techniques/reflections/settings.hpp"

namespace vitrine::reflections {

enum class InputRole { Object, InSalon, Room };
enum class PieceMaterial { Gold, Silver, Copper, Glass };

/// What is on show.
struct ContentSettings {
    InputRole role = InputRole::Object;
    ModelOptions model;
    PieceMaterial finish = PieceMaterial::Gold;
    float index = 1.5F;
    float dispersion = 0.05F;
    glm::vec3 towardLight{-0.82F, 0.57F, 0.05F};
};

void declareSettings(Parameters& parameters, Settings& settings, ContentSettings& content);

} // namespace vitrine::reflections
