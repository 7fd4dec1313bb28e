#pragma once

#include "scene/parameters.hpp"
#include "scene/world_loading.hpp"
#include "scenes/environment-lighting/materials.hpp"
#include "scenes/environment-lighting/reference.hpp"
#include "scenes/environment-lighting/surroundings.hpp"
#include "techniques/environment/image_lighting.hpp"

namespace vitrine::environment {

enum class Shown { Shaded, Irradiance, Prefiltered, LightCells, Visibility };

struct Settings {
    Shown shown = Shown::Shaded;
    LightingSettings lighting;
    SkySettings sky;
    MaterialSettings materials;
    ReferenceSettings reference;
    ModelOptions model{.lights = FileLights::Off}; ///< The panorama is the only light.
    bool ground = false;
};

void declareSettings(Parameters& parameters, Settings& settings, const Surroundings& surroundings);

} // namespace vitrine::environment
