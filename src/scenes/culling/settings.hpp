#pragma once

#include "scene/frozen_camera.hpp"
#include "scene/parameters.hpp"
#include "scene/world_loading.hpp"
#include "scenes/culling/inspector.hpp"

namespace vitrine::culling {

enum class Shown { Shaded, Objects, Levels, Phases, Pyramid };

struct Settings {
    RendererSettings renderer;
    int objects = 100'000;
    Shown shown = Shown::Shaded;
    int pyramidLevel = 2;
    float insetSize = 0.3F;
    float insetMargin = 0.012F;
    bool fromAbove = false;
    FrozenCamera cullCamera;
    float walkSpeed = 0.0F;
    glm::vec3 towardSun{-0.38F, 0.62F, 0.68F};
    ModelOptions model;

    [[nodiscard]] Coloring coloring() const {
        return shown == Shown::Pyramid ? Coloring::Materials : static_cast<Coloring>(shown);
    }
};

/// `inTown` must outlive the parameters.
void declareSettings(Parameters& parameters, Settings& settings, const bool& inTown);

} // namespace vitrine::culling
