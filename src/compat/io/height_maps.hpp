#pragma once

#include "io/height/height_maps.hpp"
#include "released_names.hpp"

namespace vitrine::io {
inline constexpr auto mostHeightSamples = maxHeightSamples;

[[nodiscard]] inline FloatImage readHeightMap(const std::filesystem::path& file) {
    return readElevation(file).heights;
}
} // namespace vitrine::io
