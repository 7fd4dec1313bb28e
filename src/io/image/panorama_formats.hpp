#pragma once

#include "core/image.hpp"

#include <string_view>

/// What is behind readPanorama. These throw InputError.
namespace vitrine::io {

/// Decoders call this before they take memory for the texels.
[[nodiscard]] Size checkedPanoramaSize(std::int64_t width, std::int64_t height);

[[nodiscard]] FloatImage decodeRadiance(std::string_view bytes);

} // namespace vitrine::io
