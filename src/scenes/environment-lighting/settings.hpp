#pragma once

#include "core/up_axis.hpp"
#include "scene/parameters.hpp"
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
    UpAxis up = UpAxis::Y;
};

void declareSettings(Parameters& parameters, Settings& settings, const Surroundings& surroundings);

} // namespace vitrine::environment
