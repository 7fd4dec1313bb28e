#pragma once

#include "core/image.hpp"
#include "core/sampling.hpp"
#include "gl/texture.hpp"

namespace vitrine::ssao {

/// A square of per-pixel random values to repeat over the screen. `valueAt(index, random)` returns a vec4.
template <class Generator>
[[nodiscard]] gl::Texture randomTile(int side, Generator valueAt) {
    Random random(static_cast<std::uint32_t>(side));
    FloatImage values({side, side}, 4);
    for (int index = 0; index < side * side; ++index) {
        const glm::vec4 value = valueAt(index, random);
        std::copy_n(&value.x, 4, &values.at(index % side, index / side));
    }
    gl::Texture tile;
    tile.ensure({.format = gl::Format::Rgba32F, .size = values.size()});
    tile.upload(values);
    return tile;
}

/// Unit vectors in the XY plane.
[[nodiscard]] inline gl::Texture randomHeadings(int side) {
    return randomTile(
        side, [](int /*index*/, Random& random) { return glm::vec4(unitCircle(tau * random.unit()), 0.0F, 0.0F); });
}

} // namespace vitrine::ssao
