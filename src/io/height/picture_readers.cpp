// Heights in pictures: grey levels, the colours of map tiles, and floats.

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/height/height_formats.hpp"
#include "io/image/exr.hpp"
#include "io/image/images.hpp"

#include <cmath>

namespace vitrine::io {
namespace {

/// Four 16-bit channels that did not compress, and room for the chunks around them.
constexpr std::size_t longestPngBytes = 9 * maxHeightSamples;

/// The 8-bit red, green and blue of a pixel, as the digits of one number.
double tileCodeOf(std::span<const std::uint16_t> rgba) {
    return ((rgba[0] >> 8U) * 65536.0) + ((rgba[1] >> 8U) * 256.0) + (rgba[2] >> 8U);
}

double metresOfTile(double code, HeightEncoding encoding) {
    return encoding == HeightEncoding::TerrainRgb ? (0.1 * code) - 10'000.0 : (code / 256.0) - 32'768.0;
}

/// A tile's code lies within the Earth's heights, and neighbours' codes are close even where a digit wraps round. In
/// any other picture they leap whenever red changes. Nothing if it is in colour and no tile.
std::optional<HeightEncoding> guessEncoding(const Image<std::uint16_t>& picture) {
    const std::span<const std::uint16_t> values = picture.values();
    Range<double> codes{1e9, 0.0};
    bool grey = true;
    bool bytes = true;
    glm::dvec2 leaps(0.0); // And all changes of red.
    std::optional<double> previous;
    for (std::size_t first = 0; first < values.size(); first += 4) {
        const std::span<const std::uint16_t> pixel = values.subspan(first, 4);
        const double code = tileCodeOf(pixel);
        if (pixel[3] > 0) {
            grey = grey && std::max(std::abs(pixel[0] - pixel[1]), std::abs(pixel[1] - pixel[2])) <= 3 * 257;
            bytes = bytes && pixel[2] % 257 == 0;
            codes = {std::min(codes.min, code), std::max(codes.max, code)};
        }
        if (pixel[3] > 0 && previous && pixel[0] != values[first - 4]) {
            leaps += glm::dvec2(std::abs(code - *previous) > 40'000.0, 1.0);
        }
        previous = pixel[3] > 0 && (first / 4 + 1) % static_cast<std::size_t>(picture.width()) != 0
                       ? std::optional(code)
                       : std::nullopt;
    }
    if (grey) {
        return HeightEncoding::Grey;
    }
    for (const HeightEncoding tile : {HeightEncoding::TerrainRgb, HeightEncoding::Terrarium}) {
        const double highest = metresOfTile(codes.max, tile);
        const bool reachesLand = highest > -500.0 || leaps.y > 0.0;
        if (bytes && metresOfTile(codes.min, tile) > -12'000.0 && highest < 9500.0 && reachesLand &&
            leaps.x <= 0.5 * leaps.y) {
            return tile;
        }
    }
    return std::nullopt;
}

/// In the picture's own levels. Colour counts by stb_image's weights.
float brightnessOf(std::span<const std::uint16_t> pixel, int bits) {
    const auto level = [&](std::size_t channel) {
        return pixel[pixel.size() > 2 ? channel : 0] / (bits > 8 ? 1U : 257U);
    };
    return static_cast<float>(((77U * level(0)) + (150U * level(1)) + (29U * level(2))) >> 8U);
}

} // namespace

HeightRaster heightsOfPicture(const Image<std::uint16_t>& picture, int bits, std::optional<HeightEncoding> encoding) {
    HeightRaster raster{
        .values = FloatImage(picture.size(), 1), .sampleType = bits > 8 ? "uint16" : "uint8", .mayHideVoids = false};
    const std::optional<HeightEncoding> taken = encoding ? encoding : guessEncoding(picture);
    if (!taken) {
        raster.warnings.emplace_back("it is in colour, and its brightness is taken as the height; encoding can say "
                                     "that it is a map tile");
    } else if (taken != HeightEncoding::Grey) {
        raster.sampleType = taken == HeightEncoding::TerrainRgb ? "terrain-rgb" : "terrarium";
        raster.inMetres = true;
        if (!encoding) {
            raster.warnings.push_back(fmt::format("its colours are read as {} heights; encoding=grey takes their "
                                                  "brightness, and pixel-size gives true proportions",
                                                  taken == HeightEncoding::TerrainRgb ? "Terrain-RGB" : "Terrarium"));
        }
    }
    const auto channels = static_cast<std::size_t>(picture.channels());
    bool anyOpaque = false;
    for (std::size_t alpha = channels - 1; alpha < picture.values().size() && !anyOpaque; alpha += channels) {
        anyOpaque = picture.values()[alpha] > 0;
    }
    for (std::size_t index = 0; float& value : raster.values.values()) {
        const std::span<const std::uint16_t> pixel = picture.values().subspan(channels * index++, channels);
        value =
            raster.inMetres ? static_cast<float>(metresOfTile(tileCodeOf(pixel), *taken)) : brightnessOf(pixel, bits);
        value = pixel.back() == 0 && anyOpaque ? NAN : value;
    }
    if (!anyOpaque) {
        raster.warnings.emplace_back("all of it is transparent, which is ignored");
    }
    return raster;
}

HeightRaster readPngHeights(const std::filesystem::path& file, const HeightOptions& options) {
    const std::string bytes = readFile(file, longestPngBytes);
    if (!isPng(bytes)) {
        throw InputError("it does not start as a PNG does; save the height map as an 8 or 16-bit PNG");
    }
    const auto [width, height] = pngDimensions(bytes);
    std::ignore = checkedHeightMapSize(static_cast<std::int64_t>(width), static_cast<std::int64_t>(height));
    requireIntactPng(bytes); // The decoder checks no sums, and would turn a damaged file into wrong heights.
    const int bits = pngBitDepth(bytes);
    if (isColorPng(bytes)) {
        return heightsOfPicture(decodeImage<std::uint16_t>(bytes, 4), bits, options.encoding);
    }
    return heightsOfPicture(decodeImage<std::uint16_t>(bytes, 2), bits, HeightEncoding::Grey);
}

HeightRaster readExrHeights(const std::filesystem::path& file) {
    const ExrImage image = decodeOpenExr(readFile(file), {checkedHeightMapSize, ExrChannels::AsStored, NAN});
    HeightRaster raster{.values = image.values.withChannels(1), .sampleType = "float32"};
    const auto channels = static_cast<std::size_t>(image.values.channels());
    bool colored = false;
    for (std::size_t index = 0; float& value : raster.values.values()) {
        const std::span<const float> pixel = image.values.values().subspan(channels * index++, channels);
        // Lossy compression leaves grey a little off. Some programs write heights to red alone.
        colored = colored || (channels > 1 && pixel[1] != 0.0F && std::abs(pixel[1] - value) > 0.05F * std::abs(value));
        value = channels == 4 && pixel[3] == 0.0F ? NAN : value;
    }
    if (colored) {
        raster.warnings.emplace_back("it is in colour, and its red is taken as the height");
    }
    if (!image.rivalLayers.empty()) {
        raster.warnings.push_back(rivalLayersWarning(image));
    }
    return raster;
}

} // namespace vitrine::io
