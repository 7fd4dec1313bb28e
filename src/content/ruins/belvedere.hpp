#pragma once

#include "core/model.hpp"

namespace vitrine::ruins {

/// A ruined court on a round terrace, lit for a festival. It is in metres, with an empty fountain at the origin and
/// its open side towards -Z, and is meant to stand on a hill.
struct Belvedere {
    std::shared_ptr<const Model> model;
    std::vector<glm::vec3> lanterns;
};

/// Generated on first use.
[[nodiscard]] Belvedere belvedere();

} // namespace vitrine::ruins
