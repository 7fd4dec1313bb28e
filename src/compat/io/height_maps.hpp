#pragma once

#include "io/image/height_maps.hpp"
#include "released_names.hpp"

namespace vitrine::io {
inline constexpr auto mostHeightSamples = maxHeightSamples;
} // namespace vitrine::io
