#include "io/image/panoramas.hpp"

#include "core/color.hpp"
#include "core/error.hpp"
#include "core/sampling.hpp"
#include "io/files.hpp"
#include "io/image/exr.hpp"
#include "io/image/images.hpp"
#include "io/image/panorama_formats.hpp"

#include <glm/gtc/type_ptr.hpp>

namespace vitrine::io {
namespace {

/// The sun at noon is 1.6e9 candelas a square metre. Sums over a whole panorama of this still fit a float.
constexpr float brightestTexel = 1e12F;

/// Half floats overflow in the sun. Resampling and lossy compression leave small negative values, which get no warning.
void mendTexels(PanoramaFile& panorama) {
    const std::span<float> values = panorama.radiance.values();
    float brightest = 0.0F;
    for (const float value : values) {
        brightest = value <= brightestTexel ? std::max(brightest, value) : brightest;
    }
    std::size_t blackened = 0;
    std::size_t lowered = 0;
    const float noise = 0.01F * std::min(brightest, 1.0F);
    for (float& value : values) {
        if (std::isnan(value) || value < 0.0F) {
            blackened += value > -noise ? 0 : 1;
            value = 0.0F;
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

bool isPhotograph(const std::filesystem::path& file) {
    return extensionOf(file) == ".png" || extensionOf(file) == ".jpg" || extensionOf(file) == ".jpeg";
}

bool isTwiceAsWide(std::int64_t width, std::int64_t height) {
    return std::min(width, height) >= 1 && std::abs(width - (2 * height)) <= 1;
}

template <class Sample>
FloatImage linearized(const Image<Sample>& levels) {
    std::vector<float> light(std::size_t{std::numeric_limits<Sample>::max()} + 1);
    for (std::size_t level = 0; level < light.size(); ++level) {
        light[level] = srgbToLinear(static_cast<float>(level) / static_cast<float>(light.size() - 1));
    }
    FloatImage radiance(levels.size(), 3);
    std::ranges::transform(levels.values(), radiance.values().begin(), [&](Sample level) { return light[level]; });
    return radiance;
}

FloatImage decodePhotograph(std::string_view bytes) {
    const Size size = imageSize(bytes);
    if (size.area() == 0 || bytes.starts_with("#?")) {
        throw InputError("it does not start as a PNG or a JPEG does; save it as one");
    }
    std::ignore = checkedPanoramaSize(size.width, size.height);
    if (!isPng(bytes)) {
        return linearized(decodeImage<std::uint8_t>(bytes, 3));
    }
    requireIntactPng(bytes);
    return linearized(decodeImage<std::uint16_t>(bytes, 3));
}

PanoramaFile decodePanorama(const std::filesystem::path& file) {
    const std::string bytes = readFile(file);
    if (extensionOf(file) == ".hdr") {
        return {decodeRadiance(bytes)};
    }
    if (isPhotograph(file)) {
        return {decodePhotograph(bytes),
                {"it holds nothing brighter than white, so its light is flatter than the place's"}};
    }
    ExrImage image = decodeOpenExr(bytes, {checkedPanoramaSize});
    PanoramaFile panorama{std::move(image.values)};
    if (!image.rivalLayers.empty()) {
        panorama.warnings.push_back(rivalLayersWarning(image));
    }
    return panorama;
}

} // namespace

Size checkedPanoramaSize(std::int64_t width, std::int64_t height) {
    if (std::max(width, height) > limits::imageSide) {
        throw InputError("it is {}x{}, beyond the limit of {} a side; scale it down", width, height, limits::imageSide);
    }
    if (!isTwiceAsWide(width, height)) {
        throw InputError("it is {}x{}, but a panorama is twice as wide as it is high; convert it to latitude and "
                         "longitude (equirectangular)",
                         width, height);
    }
    return {static_cast<int>(width), static_cast<int>(height)};
}

bool isPanorama(const std::filesystem::path& file) {
    return extensionOf(file) == ".hdr" || extensionOf(file) == ".exr";
}

bool looksLikePanorama(const std::filesystem::path& file) try {
    const std::string head = readHead(file, limits::mebibyte);
    if (isOpenExr(head)) {
        const ExrOutline outline = outlineOfExr(head).value_or(ExrOutline());
        return outline.colored && isTwiceAsWide(outline.size.width, outline.size.height);
    }
    const Size size = imageSize(head);
    return isTwiceAsWide(size.width, size.height) && (!isPng(head) || isColorPng(head));
} catch (const InputError&) {
    return false;
}

PanoramaFile readPanorama(const std::filesystem::path& file) {
    if (!isPanorama(file) && !isPhotograph(file)) {
        requireFile(file);
        throw FileError(file, "unknown panorama format; give an .hdr, .exr, .jpg or .png file");
    }
    PanoramaFile panorama = blamingFile(file, [&] { return decodePanorama(file); });
    mendTexels(panorama);
    panorama.radiance = narrowedPanorama(std::move(panorama.radiance), widestPanorama);
    nameFileIn(panorama.warnings, file);
    return panorama;
}

int stopsAboveUsual(const FloatImage& radiance) {
    constexpr float usual = 0.5F; // About that of the built-in skies, and of photographed ones as they are published.
    const FloatImage halves = narrowedPanorama(radiance, 2);
    const float mean =
        0.5F * luminance(glm::make_vec3(halves.values().data()) + glm::make_vec3(halves.values().last(3).data()));
    const float stops = mean > 0.0F ? std::clamp(std::log2(mean / usual), -48.0F, 48.0F) : 0.0F;
    return std::abs(stops) > 3.0F ? static_cast<int>(std::lround(stops)) : 0;
}

} // namespace vitrine::io
