#pragma once

#include "core/image.hpp"

#include <glm/glm.hpp>

namespace vitrine {

/// The fractions of a uniform environment that the lobes of shaders/common/layer_lobes.glsl reflect, over its
/// `albedoPlace` from the bottom left: GGX's head-on and grazing parts, then sheen. The fourth channel is unused.
[[nodiscard]] const FloatImage& layerAlbedoTable();

/// That table, filtered as a GPU would.
[[nodiscard]] glm::vec3 layerAlbedoAt(float cosEye, float roughness);

/// What a dielectric reflects head-on, in air. An index of 0 stands for an infinite one.
[[nodiscard]] constexpr float reflectanceOfIndex(float index) {
    return (index - 1.0F) * (index - 1.0F) / ((index + 1.0F) * (index + 1.0F));
}

} // namespace vitrine
