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

/// By its extension.
[[nodiscard]] bool isPanorama(const std::filesystem::path& file);

/// Reads Radiance .hdr and OpenEXR .exr. Throws FileError.
[[nodiscard]] PanoramaFile readPanorama(const std::filesystem::path& file);

} // namespace vitrine::io
