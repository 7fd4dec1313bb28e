#pragma once

#include "scene/parameters.hpp"
#include "techniques/shadows/cascade_settings.hpp"

namespace vitrine::csm {

enum class Method { Off, Single, Cascaded, Reference };
enum class Shown { Shaded, Shadow, Cascades, Maps, TexelDensity, Frusta };

struct Settings {
    Method method = Method::Cascaded;
    Shown shown = Shown::Shaded;
    int frustaShown = 3;
    glm::vec3 towardSun{-0.72F, 0.55F, 0.42F};
    float sunSpeed = 0.0F; ///< In degrees a second, about the vertical.
    int referenceSamples = 1;
    CascadeSettings shadows;

    [[nodiscard]] bool usesMaps() const { return method == Method::Single || method == Method::Cascaded; }
};

void declareSettings(Parameters& parameters, Settings& settings);

} // namespace vitrine::csm
