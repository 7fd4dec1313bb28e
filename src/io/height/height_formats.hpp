#pragma once

#include "io/height/height_maps.hpp"

#include <string_view>

/// What is behind readElevation. These throw InputError.
namespace vitrine::io {

/// The US survey foot, in metres.
inline constexpr double surveyFoot = 1200.0 / 3937.0;

/// Where a grid lies on a map.
struct Georeference {
    enum class Units { Unknown, Degrees, Lengths, WebMercator };

    glm::dvec2 pixel{1.0};
    glm::dvec2 centre{0.0};
    Units units = Units::Unknown;
    double metresPerUnit = 1.0;
    std::optional<double> metresPerHeight;
};

/// A file's values as it stores them.
struct HeightRaster {
    FloatImage values; ///< NaN where the file marks a void.
    std::string sampleType;
    std::optional<Georeference> place;
    bool inMetres = false;
    double scale = 1.0; ///< A height is `scale` times a value, plus `offset`.
    double offset = 0.0;
    bool mayHideVoids = true; ///< Whether a value such as -9999 may mark them, without the file saying so.
    std::vector<std::string> warnings;
};

/// Readers call this before they take memory for the samples.
[[nodiscard]] Size checkedHeightMapSize(std::int64_t width, std::int64_t height);

/// Makes NaN of a value.
void markVoids(FloatImage& values, double noData);

/// Of RGBA, or with the encoding given, of grey and alpha. Clear pixels are voids. `bits` are those that a channel had.
[[nodiscard]] HeightRaster heightsOfPicture(const Image<std::uint16_t>& picture, int bits,
                                            std::optional<HeightEncoding> encoding);

/// Of a file that may accompany another. Empty if there is none.
[[nodiscard]] std::string textBeside(const std::filesystem::path& file, const std::string& name);

/// Takes the units from well-known text, or from ArcInfo's older lines of a key and a value.
void readProjection(std::string_view description, Georeference& place);

/// The size of a pixel in metres, and how many metres a unit of height is. `heights` are in the file's units.
[[nodiscard]] std::pair<glm::dvec2, double> metresOf(Georeference place, Size size, Range<double> heights,
                                                     std::vector<std::string>& warnings);

[[nodiscard]] HeightRaster readPngHeights(const std::filesystem::path& file, const HeightOptions& options);
[[nodiscard]] HeightRaster readExrHeights(const std::filesystem::path& file);
[[nodiscard]] HeightRaster readGeoTiff(const std::filesystem::path& file, const HeightOptions& options);
[[nodiscard]] HeightRaster readRawHeights(const std::filesystem::path& file, const HeightOptions& options);
[[nodiscard]] HeightRaster readSrtm(const std::filesystem::path& file);
[[nodiscard]] HeightRaster readAsciiGrid(const std::filesystem::path& file);

} // namespace vitrine::io
