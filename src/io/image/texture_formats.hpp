#pragma once

#include "core/image.hpp"

#include <string_view>

/// The formats that stb_image lacks. A build without a format's library has none of its functions. Errors are
/// InputErrors. The caller checks the size against the limit before it decodes.
namespace vitrine::io {

/// Width and height as a header states them, or zero if it cannot be read.
using StatedSize = std::pair<std::uint64_t, std::uint64_t>;

[[nodiscard]] StatedSize tiffDimensions(std::string_view bytes);

/// The first image, upright, as RGBA with straight alpha.
template <class Sample>
[[nodiscard]] Image<Sample> decodeTiff(std::string_view bytes);

[[nodiscard]] StatedSize webpDimensions(std::string_view bytes);

/// As RGBA.
[[nodiscard]] ByteImage decodeWebp(std::string_view bytes);

} // namespace vitrine::io
