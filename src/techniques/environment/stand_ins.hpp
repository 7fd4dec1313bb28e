#pragma once

#include "gl/std140.hpp"
#include "techniques/environment/looks.hpp"
#include "shaders/environment-lighting/stand_in_uniforms.glsl"

namespace vitrine::environment {

/// A ball that takes a thing's place in the light that reaches its neighbours.
struct StandIn {
    glm::vec3 center{0.0F};
    float radius = 0.0F;
    const Material* material = nullptr;
    float level = 0.0F; ///< The height of what the thing stands on.
};

/// The others, as the thing of that material sees them. A thing that has no stand-in itself sees none.
[[nodiscard]] glsl::StandInUniforms neighboursOf(const Material& material, std::span<const StandIn> standIns,
                                                 const Looks& looks, glm::vec3 towardSun);

} // namespace vitrine::environment
