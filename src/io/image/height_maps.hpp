#pragma once

#include "core/image.hpp"

#include <filesystem>

namespace vitrine::io {

/// The longest side that every OpenGL 4.5 driver takes as a texture.
inline constexpr int longestHeightMapSide = 16'384;
/// As floats, these are 256 MiB on the CPU and as much on the GPU.
inline constexpr std::size_t maxHeightSamples = std::size_t{8193} * 8193;

/// One channel that runs from 0 at the map's own minimum to 1 at its maximum; a constant map is all 0.
/// Reads a PNG of any depth, whose colours count by their luma, and square .r16 or .raw files of little-endian 16-bit
/// samples. A .raw file whose length is itself a square has 8-bit samples. Throws FileError.
[[nodiscard]] FloatImage readHeightMap(const std::filesystem::path& file);

} // namespace vitrine::io
