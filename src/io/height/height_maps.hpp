#pragma once

#include "core/image.hpp"
#include "core/range.hpp"
#include "io/sample_type.hpp"

#include <filesystem>
#include <optional>

namespace vitrine::io {

/// The longest side that every OpenGL 4.5 driver takes as a texture.
inline constexpr int longestHeightMapSide = 16'384;
/// As floats, these are 256 MiB on the CPU and as much on the GPU.
inline constexpr std::size_t maxHeightSamples = std::size_t{8193} * 8193;

/// How a picture's colours hold heights.
enum class HeightEncoding { Grey, TerrainRgb, Terrarium };

/// What a file may not say for itself. What is left out is taken from its name, or else from its samples.
struct HeightOptions {
    int rawWidth = 0;
    int rawHeight = 0;
    std::optional<SampleType> rawType;
    std::optional<bool> rawBigEndian;
    std::optional<HeightEncoding> encoding;
    /// A stored value that marks a void, "none" for only what the file marks, or empty to guess too.
    std::string noData;
};

struct HeightMap {
    /// One channel, with the northern row first. It runs from 0 at the lowest sample to 1 at the highest, or is all 0.
    FloatImage heights;
    Range<double> range; ///< The values of those two.
    bool inMetres = false;
    std::optional<glm::dvec2> pixelSize; ///< In metres, to the east and to the south.
    std::optional<glm::dvec2> centre;    ///< In the file's map coordinates.
    std::size_t voids = 0;               ///< They are filled, and do not count towards the range.
    double mean = 0.0;
    std::string sampleType;
    std::vector<std::string> warnings;
};

/// Reads PNG, TIFF, OpenEXR, SRTM .hgt, ESRI .asc, and bare .r16, .r32 or .raw. Throws FileError.
[[nodiscard]] HeightMap readElevation(const std::filesystem::path& file, const HeightOptions& options = {});

} // namespace vitrine::io
