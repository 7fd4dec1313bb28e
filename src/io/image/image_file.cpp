#include "io/image/image_file.hpp"

#include "core/error.hpp"
#include "io/files.hpp"
#include "io/image/exr.hpp"
#include "io/image/images.hpp"

namespace vitrine::io {
namespace {

/// With alpha as a fourth channel.
FloatImage decodeLevels(std::string_view bytes) {
    const Size size = imageSize(bytes);
    if (size.area() == 0 || bytes.starts_with("#?")) { // stb_image would tone map a Radiance file without a word.
        throw InputError("it is not a PNG, EXR or PFM image; save it as one");
    }
    std::ignore = checkedImageSize(size.width, size.height);
    if (isPng(bytes)) {
        requireIntactPng(bytes);
    }
    const Image<std::uint16_t> levels = decodeImage<std::uint16_t>(bytes, 4);
    FloatImage image(levels.size(), 4);
    std::ranges::transform(levels.values(), image.values().begin(),
                           [](std::uint16_t level) { return static_cast<float>(level) / 65535.0F; });
    return image;
}

FloatImage decodeAnyImage(std::string_view bytes, bool& linear) {
    linear = true;
    if (isOpenExr(bytes)) {
        ExrImage image = decodeOpenExr(bytes, {.checkedSize = checkedImageSize, .channels = ExrChannels::AsStored});
        if (!image.rivalLayers.empty()) {
            throw InputError("it has {} colour layers and no main one; save the one to compare by itself",
                             image.rivalLayers.size());
        }
        return std::move(image.values);
    }
    if (bytes.starts_with("PF") || bytes.starts_with("Pf")) {
        return decodePfm(bytes);
    }
    linear = false;
    return decodeLevels(bytes);
}

} // namespace

Size checkedImageSize(std::int64_t width, std::int64_t height) {
    if (std::min(width, height) < 1 || std::max(width, height) > limits::imageSide ||
        std::cmp_greater(width * height, limits::outputPixels)) {
        throw InputError("it is {}x{}; the limits are 1 to {} a side, and {} pixels", width, height, limits::imageSide,
                         limits::outputPixels);
    }
    return {static_cast<int>(width), static_cast<int>(height)};
}

ImageFile readImageFile(const std::filesystem::path& file) {
    ImageFile image{.path = file};
    image.values = blamingFile(file, [&] { return decodeAnyImage(readFile(file), image.linear); });
    if (image.values.channels() == 4) {
        for (std::size_t alpha = 3; alpha < image.values.values().size(); alpha += 4) {
            image.translucent = image.translucent || image.values.values()[alpha] != 1.0F;
        }
        image.values = image.values.withChannels(3);
    }
    return image;
}

} // namespace vitrine::io
