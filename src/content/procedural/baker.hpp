#pragma once

#include "content/procedural/sculptor.hpp"

#include <functional>
#include <string>

namespace vitrine::procedural {

struct Texel {
    glm::vec3 color{1.0F}; ///< sRGB.
    float height = 0.0F;   ///< In model units.
    float roughness = 0.85F;
    float coverage = 1.0F;
};

struct BakeOptions {
    std::string name;
    int side = 256; ///< In texels.
    float tileSize = 1.0F;
    bool relief = true; ///< Whether heights and roughness become a normal map.
};

/// Samples a repeating pattern over the unit square (v up) into a one-sided material.
[[nodiscard]] TiledMaterial bake(const BakeOptions& options, const std::function<Texel(glm::vec2)>& pattern);

} // namespace vitrine::procedural
