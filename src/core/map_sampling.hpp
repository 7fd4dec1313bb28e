#pragma once

#include "core/image.hpp"

namespace vitrine {

/// Interpolated between texels and repeating, as the rasteriser does it, in 0..1 with no transfer function.
[[nodiscard]] glm::vec4 sampleMap(const ByteImage& map, glm::vec2 uv);

} // namespace vitrine
