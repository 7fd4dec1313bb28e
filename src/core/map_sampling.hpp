#pragma once

#include "core/material.hpp"
#include "core/mipmaps.hpp"

namespace vitrine {

/// An RGBA image's first level at a texture coordinate, from 0 to 1, as a GPU would filter it.
[[nodiscard]] glm::vec4 sampleMap(const ByteImage& map, glm::vec2 uv, const MapSampler& sampler = {},
                                  Encoding encoding = Encoding::Linear);

/// One of a material's maps, in linear values, or white if it has none. The columns of `uvs` are the two UV sets.
[[nodiscard]] glm::vec4 sampleMap(const Material& material, MapSlot slot, const glm::mat2& uvs);

/// The same for a map of its layers.
[[nodiscard]] glm::vec4 sampleMap(const PlacedMap& map, const glm::mat2& uvs, Encoding encoding = Encoding::Linear);

} // namespace vitrine
