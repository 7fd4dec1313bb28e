#include "io/image/panoramas.hpp"

#include "core/error.hpp"
#include "core/sampling.hpp"
#include "io/files.hpp"
#include "io/image/exr_decoder.hpp"
#include "io/image/panorama_formats.hpp"

namespace vitrine::io {
namespace {

/// The sun at noon is 1.6e9 candelas a square metre. Sums over a whole panorama of this still fit a float.
constexpr float brightestTexel = 1e12F;

/// Resampling leaves small negative values, and half floats overflow in the sun.
void mendTexels(PanoramaFile& panorama) {
    const std::span<float> values = panorama.radiance.values();
    float brightest = 0.0F;
    for (const float value : values) {
        brightest = value <= brightestTexel ? std::max(brightest, value) : brightest;
    }
    std::size_t blackened = 0;
    std::size_t lowered = 0;
    for (float& value : values) {
        if (std::isnan(value) || value < 0.0F) {
            value = 0.0F;
            ++blackened;
        } else if (value > brightest) {
            value = brightest;
            ++lowered;
        }
    }
    if (blackened > 0) {
        panorama.warnings.push_back(fmt::format("{} values are negative or not numbers, and count as 0", blackened));
    }
    if (lowered > 0) {
        panorama.warnings.push_back(
            fmt::format("{} values are infinite or over {:g}, and count as the brightest of the rest, {:g}", lowered,
                        brightestTexel, brightest));
    }
    if (brightest == 0.0F) {
        panorama.warnings.emplace_back("it is black all over, and so lights nothing");
    }
}

} // namespace

Size checkedPanoramaSize(std::int64_t width, std::int64_t height) {
    if (std::max(width, height) > limits::imageSide) {
        throw InputError("it is {}x{}, beyond the limit of {} a side; scale it down", width, height, limits::imageSide);
    }
    if (std::min(width, height) < 1 || std::abs(width - (2 * height)) > 1) {
        throw InputError("it is {}x{}, but a panorama is twice as wide as it is high; convert it to latitude and "
                         "longitude (equirectangular)",
                         width, height);
    }
    return {static_cast<int>(width), static_cast<int>(height)};
}

bool isPanorama(const std::filesystem::path& file) {
    return extensionOf(file) == ".hdr" || extensionOf(file) == ".exr";
}

PanoramaFile readPanorama(const std::filesystem::path& file) {
    if (!isPanorama(file)) {
        throw FileError(file, "unknown panorama format; give an .hdr or .exr file");
    }
    PanoramaFile panorama{blamingFile(file, [&] {
        const std::string bytes = readFile(file);
        return extensionOf(file) == ".hdr" ? decodeRadiance(bytes) : decodeOpenExr(bytes, {checkedPanoramaSize});
    })};
    mendTexels(panorama);
    panorama.radiance = narrowedPanorama(std::move(panorama.radiance), widestPanorama);
    nameFileIn(panorama.warnings, file);
    return panorama;
}

} // namespace vitrine::io
