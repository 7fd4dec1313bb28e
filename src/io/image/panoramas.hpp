#pragma once

#include "core/image.hpp"
#include "core/panorama_resampling.hpp"

#include <filesystem>
#include <string>
#include <vector>

namespace vitrine::io {

/// A wider panorama is averaged down to this. On the GPU it then takes 128 MiB.
inline constexpr int widestPanorama = 4096;

struct PanoramaFile {
    FloatImage radiance; ///< Latitude and longitude. Three channels, finite and not negative.
    std::vector<std::string> warnings;
};

/// By its extension: whether it is in one of the formats of high range.
[[nodiscard]] bool isPanorama(const std::filesystem::path& file);

/// By its header: whether it is in colour, and twice as wide as it is high. For OpenEXR, PNG and JPEG, which hold other
/// things too.
[[nodiscard]] bool looksLikePanorama(const std::filesystem::path& file);

/// Reads Radiance .hdr, OpenEXR .exr, PNG and JPEG. Throws FileError.
[[nodiscard]] PanoramaFile readPanorama(const std::filesystem::path& file);

/// How many whole stops brighter than a usual panorama it is, by its mean luminance. 0 for all that the default
/// exposure suits.
[[nodiscard]] int stopsAboveUsual(const FloatImage& radiance);

} // namespace vitrine::io
