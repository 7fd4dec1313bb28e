#pragma once

#include "scene/parameters.hpp"
#include "scene/world_loading.hpp"

namespace vitrine::showcase {

enum class Method { Plain, Realtime, Reference };
enum class Detail { Automatic, Fast, Fine };

struct Switches {
    bool terrain = true;
    bool shadows = true;
    bool occlusion = true;
    bool lanterns = true;
    bool isosurface = true;
    bool particles = true;
};

struct Settings {
    Method method = Method::Realtime;
    Switches switches;
    float tourSpeed = 1.0F;
    glm::vec3 towardSun{0.9F, 0.068F, 0.3F};
    bool glows = true;
    float glowGain = 0.6F;
    Detail shadowDetail = Detail::Automatic;
    float shadowDistance = 48.0F;
    Detail occlusionDetail = Detail::Automatic;
    float occlusionRadius = 1.2F;
    float lanternLight = 1.0F;
    ModelOptions model;

    [[nodiscard]] Switches on() const {
        return method == Method::Plain ? Switches{false, false, false, false, false, false} : switches;
    }
};

void declareSettings(Parameters& parameters, Settings& settings);

} // namespace vitrine::showcase
