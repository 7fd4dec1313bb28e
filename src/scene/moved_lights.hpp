#pragma once

#include "scene/scene.hpp"

#include <map>

/// The parameter `moved-lights`, which shifts the lights that a user's model brings.
namespace vitrine {

/// By the light's index among the model's points and spots.
using LightOffsets = std::map<std::size_t, glm::vec3>;

void declareMovedLights(Parameters& parameters, std::string& text);

/// "0 1,0,0; 2 0,0.5,0". Throws InputError.
[[nodiscard]] LightOffsets parseLightOffsets(std::string_view text);

/// None, unless the scene has the parameter and the lights are on.
[[nodiscard]] std::vector<LightHandle> fileLightHandles(const Asset& asset, const Parameters& parameters,
                                                        double seconds);

} // namespace vitrine
