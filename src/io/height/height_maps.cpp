#include "io/height/height_maps.hpp"

#include "core/error.hpp"
#include "core/hole_filling.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/height/height_formats.hpp"

#include <cmath>
#include <limits>

namespace vitrine::io {
namespace {

HeightRaster readRaster(const std::filesystem::path& file, const HeightOptions& options) {
    requireFile(file);
    const std::string extension = extensionOf(file);
    if (extension == ".png") {
        return readPngHeights(file, options);
    }
    if (extension == ".tif" || extension == ".tiff") {
#ifdef VITRINE_WITHOUT_TIFF
        throw InputError("this build reads no TIFF; install libtiff-dev and build again, or save it as .asc");
#else
        return readGeoTiff(file, options);
#endif
    }
    if (extension == ".r16" || extension == ".r32" || extension == ".raw") {
        return readRawHeights(file, options);
    }
    if (extension == ".exr") {
        return readExrHeights(file);
    }
    if (extension == ".hgt" || extension == ".asc") {
        return extension == ".hgt" ? readSrtm(file) : readAsciiGrid(file);
    }
    throw InputError("unknown height map format; give a .png, .tif, .hgt, .asc, .exr, .r16, .r32 or .raw file");
}

/// Of the values that are neither NaN nor `except`. If there are none, its ends are the wrong way round.
Range<double> rangeOfValues(const FloatImage& values, double except = NAN) {
    Range<double> range{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};
    for (const double value : values.values()) {
        if (!std::isnan(value) && value != except) {
            range = {std::min(range.min, value), std::max(range.max, value)};
        }
    }
    return range;
}

/// A value such as -9999 or 65535 that lies far from all others is no height, even if the file does not declare it.
void findHiddenVoids(HeightRaster& raster) {
    const Range<double> all = rangeOfValues(raster.values);
    for (const double extreme : {all.min, all.max}) {
        if (extreme == all.min ? extreme > -9999.0 : extreme != 65535.0) {
            continue;
        }
        const Range<double> rest = rangeOfValues(raster.values, extreme);
        const double gap = std::max(rest.min - extreme, extreme - rest.max);
        if (rest.min < rest.max && gap > (extreme < 0.0 ? 0.5 : 4.0) * (rest.max - rest.min)) {
            markVoids(raster.values, extreme);
            raster.warnings.push_back(fmt::format("{} is taken to mark no data; no-data=none keeps it", extreme));
        }
    }
}

void findVoids(HeightRaster& raster, const std::string& noData) {
    std::ranges::replace_if(raster.values.values(), [](float value) { return std::abs(value) >= 1e30F; }, NAN);
    if (const std::optional<double> value = parseNumber(noData)) {
        markVoids(raster.values, *value);
    } else if (noData.empty() && raster.mayHideVoids) {
        findHiddenVoids(raster);
    }
}

HeightMap heightMapOf(HeightRaster raster) {
    const Range<double> stored = rangeOfValues(raster.values);
    if (stored.min > stored.max) {
        throw InputError("none of its samples has data");
    }
    HeightMap map{.heights = std::move(raster.values),
                  .inMetres = raster.inMetres || raster.place,
                  .sampleType = raster.sampleType,
                  .warnings = std::move(raster.warnings)};
    const auto [start, end] =
        raster.scale < 0.0 ? std::pair(stored.max, stored.min) : std::pair(stored.min, stored.max);
    const auto span = static_cast<float>(start != end ? end - start : 1.0);
    double sum = 0.0;
    for (float& height : map.heights.values()) {
        height = (height - static_cast<float>(start)) / span;
        map.voids += std::isnan(height) ? 1U : 0U;
        sum += std::isnan(height) ? 0.0 : height;
    }
    map.range = {(raster.scale * start) + raster.offset, (raster.scale * end) + raster.offset};
    if (raster.place) {
        const auto [pixel, metresPerHeight] = metresOf(*raster.place, map.heights.size(), map.range, map.warnings);
        map.pixelSize = pixel;
        map.centre = raster.place->centre;
        map.range = {metresPerHeight * map.range.min, metresPerHeight * map.range.max};
    }
    const auto count = static_cast<double>(map.heights.size().area());
    map.mean = glm::mix(map.range.min, map.range.max, sum / (count - static_cast<double>(map.voids)));
    if (map.voids > 0) {
        fillHoles(map.heights);
        map.warnings.push_back(fmt::format("{} samples ({:.3g}%) have no data, and are filled from those around them",
                                           map.voids, 100.0 * static_cast<double>(map.voids) / count));
    }
    if (start == end) {
        map.warnings.emplace_back("every sample has the same height, so the map is flat");
    }
    return map;
}

} // namespace

Size checkedHeightMapSize(std::int64_t width, std::int64_t height) {
    if (std::min(width, height) < 1) {
        throw InputError("it has {}x{} samples, and so is empty", width, height);
    }
    if (std::max(width, height) > longestHeightMapSide || std::cmp_greater(width * height, maxHeightSamples)) {
        throw InputError("{}x{} samples are beyond the limit of {} a side and {} in all; crop or scale it down", width,
                         height, longestHeightMapSide, maxHeightSamples);
    }
    return {static_cast<int>(width), static_cast<int>(height)};
}

void markVoids(FloatImage& values, double noData) {
    if (std::abs(noData) < 1e30) { // Anything greater is a void in any case.
        std::ranges::replace(values.values(), static_cast<float>(noData), NAN);
    }
}

HeightMap readElevation(const std::filesystem::path& file, const HeightOptions& options) {
    HeightMap map = blamingFile(file, [&] {
        HeightRaster raster = readRaster(file, options);
        findVoids(raster, options.noData);
        return heightMapOf(std::move(raster));
    });
    nameFileIn(map.warnings, file);
    return map;
}

} // namespace vitrine::io
