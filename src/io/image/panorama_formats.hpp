#pragma once

#include "core/image.hpp"

#include <string_view>

/// The decoders behind readPanorama. They give three channels, and throw InputError.
namespace vitrine::io {

/// Decoders call this before they take memory for the texels.
[[nodiscard]] Size checkedPanoramaSize(std::int64_t width, std::int64_t height);

[[nodiscard]] FloatImage decodeRadiance(std::string_view bytes);
[[nodiscard]] FloatImage decodeOpenExr(std::string_view bytes);

} // namespace vitrine::io
