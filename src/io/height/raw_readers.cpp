// Heights in files with no header.

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/height/height_formats.hpp"
#include "io/height/raw_guess.hpp"

#include <cmath>
#include <regex>

namespace vitrine::io {
namespace {

FloatImage imageOfRaw(const RawSamples& samples, Size size) {
    FloatImage values(size, 1);
    for (std::size_t index = 0; float& value : values.values()) {
        const double sample = samples[index++];
        value = std::abs(sample) < 1e30 ? static_cast<float>(sample) : NAN;
    }
    return values;
}

RawHints hintsFor(const std::filesystem::path& file, std::size_t length, const HeightOptions& options) {
    using enum SampleType;
    // These words are as likely to be about the landscape.
    const std::string name =
        std::regex_replace(toLower(file.stem().string()), std::regex("short|double|float(?!\\d)"), "_");
    const NamedLayout named(name);
    RawHints hints{.types = {Uint8, Uint16, Float32, Float64},
                   .bigEndian = options.rawBigEndian ? options.rawBigEndian : named.bigEndian,
                   .size = {options.rawWidth, options.rawHeight}};
    if (extensionOf(file) != ".raw") {
        hints.types = {extensionOf(file) == ".r16" ? Uint16 : Float32};
    }
    if (options.rawType ||
        (named.type && (hints.types.size() > 1 || bytesOf(*named.type) == bytesOf(hints.types[0])))) {
        hints.types = {options.rawType ? *options.rawType : *named.type};
        hints.signKnown = true;
    }
    if (std::smatch match; hints.size == Size{0, 0} &&
                           std::regex_search(name, match, std::regex(R"((?:^|\D)(\d{1,5})x(\d{1,5})(?!\d))"))) {
        const Size size{std::stoi(match[1]), std::stoi(match[2])};
        if (std::ranges::any_of(hints.types, [&](SampleType type) { return size.area() * bytesOf(type) == length; })) {
            hints.size = size;
        }
    }
    return hints;
}

} // namespace

HeightRaster readRawHeights(const std::filesystem::path& file, const HeightOptions& options) {
    std::error_code unknown;
    const std::size_t length = std::filesystem::file_size(file, unknown);
    const RawHints hints = hintsFor(file, length, options);
    const std::size_t widest = bytesOf(hints.types.back());
    if (!unknown && length / widest > maxHeightSamples) {
        const auto side = static_cast<std::int64_t>(std::ceil(std::sqrt(length / widest)));
        std::ignore = checkedHeightMapSize(side, side);
    }
    const std::string bytes = readFile(file);
    if (bytes.empty()) {
        throw InputError("it is empty; a raw height map holds rows of samples");
    }
    const RawReading reading = guessReading(bytes, hints);
    HeightRaster raster{.values =
                            imageOfRaw(reading.samples, checkedHeightMapSize(reading.size.width, reading.size.height)),
                        .sampleType = nameOf(reading.samples.type)};
    if (!reading.remark.empty()) {
        raster.warnings.push_back(reading.remark);
    }
    return raster;
}

HeightRaster readSrtm(const std::filesystem::path& file) {
    const std::string bytes = readFile(file, 2 * maxHeightSamples);
    const auto side = static_cast<int>(std::sqrt(bytes.size() / 2));
    // Beyond 50 degrees, some tiles of one arc second have half as many columns.
    const Size size = bytes.size() == 2 * Size{1801, 3601}.area() ? Size{1801, 3601} : Size{side, side};
    if (side < 2 || bytes.size() != 2 * size.area()) {
        throw InputError("{} bytes are no SRTM tile (1201x1201 takes 2884802, and 3601x3601 takes 25934402); it may be "
                         "cut short, or still zipped",
                         bytes.size());
    }
    const RawSamples samples{bytes, SampleType::Int16, true};
    HeightRaster raster{.values = imageOfRaw(samples, size), .sampleType = "int16", .inMetres = true};
    markVoids(raster.values, -32768.0);
    if (samples.isSmootherSwapped()) {
        raster.warnings.emplace_back("it is far smoother as little-endian, which SRTM is not; try it as a .raw file");
    }
    const std::string name = toLower(file.stem().string());
    if (std::smatch match; std::regex_search(name, match, std::regex(R"(([ns])([0-8]\d|90)_?([ew])(\d{3}))"))) {
        const glm::dvec2 corner(std::stoi(match[4]) * (match[3] == "w" ? -1 : 1),
                                std::stoi(match[2]) * (match[1] == "s" ? -1 : 1));
        raster.place = {1.0 / (glm::dvec2(size.vec()) - 1.0), corner + 0.5, Georeference::Units::Degrees};
    } else {
        raster.warnings.emplace_back(
            "its name does not give its latitude, as N44W072.hgt does; set pixel-size for true "
            "proportions");
    }
    return raster;
}

} // namespace vitrine::io
