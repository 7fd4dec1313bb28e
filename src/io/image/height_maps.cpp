#include "io/image/height_maps.hpp"

#include "core/error.hpp"
#include "io/files.hpp"
#include "io/image/images.hpp"

#include <cmath>
#include <optional>

namespace vitrine::io {
namespace {

/// Four 16-bit channels that did not compress, and room for the chunks around them.
constexpr std::uintmax_t longestPngBytes = 9 * maxHeightSamples;

void requireHeightMapFits(const std::filesystem::path& file, std::uint64_t width, std::uint64_t height) {
    if (std::max(width, height) > longestHeightMapSide || width * height > maxHeightSamples) {
        throw FileError(file, "{}x{} samples are beyond the limit of {} a side and {} in all; crop or scale it down",
                        width, height, longestHeightMapSide, maxHeightSamples);
    }
}

/// `sample(index)` is asked in the order of an image's values.
template <class Sample>
FloatImage spreadOverUnitRange(Size size, Sample sample) {
    FloatImage heights(size, 1);
    std::ranges::generate(heights.values(),
                          [&, index = std::size_t{0}]() mutable { return static_cast<float>(sample(index++)); });
    const auto [lowest, highest] = std::ranges::minmax(heights.values());
    const float span = std::max(highest - lowest, 1.0F);
    for (float& height : heights.values()) {
        height = (height - lowest) / span;
    }
    return heights;
}

/// Nothing for what is not a regular file; reading it then gives the reason.
std::optional<std::uintmax_t> lengthOnDisk(const std::filesystem::path& file) {
    std::error_code error;
    const std::uintmax_t length = std::filesystem::file_size(file, error);
    return error ? std::nullopt : std::optional(length);
}

FloatImage readPngHeights(const std::filesystem::path& file) {
    if (lengthOnDisk(file).value_or(0) > longestPngBytes) {
        throw FileError(file, "it is longer than any PNG of at most {} samples; crop or scale it down",
                        maxHeightSamples);
    }
    const std::string bytes = readFile(file);
    if (!isPng(bytes)) {
        throw FileError(file, "it does not start as a PNG does; save the height map as an 8 or 16-bit PNG");
    }
    const Image<std::uint16_t> samples = blamingFile(file, [&] {
        const auto [width, height] = pngDimensions(bytes);
        requireHeightMapFits(file, width, height);
        requireIntactPng(bytes); // The decoder checks no sums, and would turn a damaged file into wrong heights.
        return decodeImage<std::uint16_t>(bytes, 1);
    });
    return spreadOverUnitRange(samples.size(), [&samples](std::size_t index) { return samples.values()[index]; });
}

struct RawSquare {
    int side = 0;
    bool wide = true; ///< Two bytes a sample.
};

/// No length is both a square and twice a square, so the length tells the depth.
RawSquare rawSquareOf(const std::filesystem::path& file, std::uintmax_t length) {
    if (length == 0) {
        throw FileError(file, "it is empty; a raw height map holds a square of 16-bit samples");
    }
    const auto rootOf = [](std::uintmax_t count) { return static_cast<std::uint64_t>(std::sqrt(count)); };
    const bool wide = extensionOf(file) == ".r16" || rootOf(length) * rootOf(length) != length;
    const std::uint64_t side = rootOf(wide ? length / 2 : length);
    if (wide && 2 * side * side != length) {
        throw FileError(file,
                        "{} bytes are no square of 16-bit samples ({}x{} takes {}), so it is cut short or not square; "
                        "save other shapes as PNG",
                        length, side + 1, side + 1, 2 * (side + 1) * (side + 1));
    }
    requireHeightMapFits(file, side, side);
    return {static_cast<int>(side), wide};
}

FloatImage readRawHeights(const std::filesystem::path& file) {
    if (const auto length = lengthOnDisk(file)) {
        std::ignore = rawSquareOf(file, *length); // Before anything is read.
    }
    const std::string bytes = readFile(file);
    const RawSquare square = rawSquareOf(file, bytes.size());
    const auto byteAt = [&bytes](std::size_t index) { return static_cast<unsigned char>(bytes[index]); };
    return spreadOverUnitRange({square.side, square.side}, [&](std::size_t index) {
        return square.wide ? byteAt(2 * index) + (256 * byteAt((2 * index) + 1)) : byteAt(index);
    });
}

} // namespace

FloatImage readHeightMap(const std::filesystem::path& file) {
    const std::string extension = extensionOf(file);
    if (extension == ".png") {
        return readPngHeights(file);
    }
    if (extension == ".r16" || extension == ".raw") {
        return readRawHeights(file);
    }
    throw FileError(file, "unknown height map format; give a .png, .r16 or .raw file");
}

} // namespace vitrine::io
