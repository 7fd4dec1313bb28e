#pragma once

#include "content/procedural/baker.hpp"

/// Surface patterns that repeat over the unit square.
namespace vitrine::procedural::patterns {

// masonry_patterns.cpp
[[nodiscard]] Texel paving(glm::vec2 uv);
[[nodiscard]] Texel ashlar(glm::vec2 uv);
[[nodiscard]] Texel limestone(glm::vec2 uv);
[[nodiscard]] Texel plaster(glm::vec2 uv);
[[nodiscard]] Texel floorTile(glm::vec2 uv);
[[nodiscard]] Texel mosaic(glm::vec2 uv);
[[nodiscard]] Texel roofTile(glm::vec2 uv);

// craft_patterns.cpp
[[nodiscard]] Texel clay(glm::vec2 uv);
[[nodiscard]] Texel wood(glm::vec2 uv);
[[nodiscard]] Texel bronze(glm::vec2 uv);
[[nodiscard]] Texel cloth(glm::vec2 uv);

// nature_patterns.cpp
[[nodiscard]] Texel leaves(glm::vec2 uv);
[[nodiscard]] Texel blossom(glm::vec2 uv);
[[nodiscard]] Texel water(glm::vec2 uv);

} // namespace vitrine::procedural::patterns
