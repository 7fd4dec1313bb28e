#include "io/image/images.hpp"

#include "core/error.hpp"
#include "io/files.hpp"
#include "io/image/exr.hpp"
#include "io/image/image_traits.hpp"
#include "io/image/texture_formats.hpp"

#include <stb_image.h>
#include <stb_image_write.h>

#include <array>
#include <bit>
#include <cstdlib>
#include <limits>
#include <memory>

namespace vitrine::io {
namespace {

struct MallocDeleter {
    void operator()(void* memory) const { std::free(memory); } // NOLINT(*-no-malloc): the C libraries allocate with it
};

std::string encodePfm(const FloatImage& image) {
    FloatImage stored = image.withChannels(image.channels() == 1 ? 1 : 3);
    stored.flipRows();
    const std::span<const std::byte> bytes = std::as_bytes(stored.values());
    return fmt::format("{}\n{} {}\n{}\n", stored.channels() == 1 ? "Pf" : "PF", image.width(), image.height(),
                       std::endian::native == std::endian::little ? "-1.0" : "1.0")
        .append(reinterpret_cast<const char*>(bytes.data()), bytes.size());
}

bool isTiff(std::string_view bytes) {
    using namespace std::string_view_literals;
    const std::string_view magic = bytes.substr(0, 4);
    return magic == "II*\0"sv || magic == "MM\0*"sv || magic == "II+\0"sv || magic == "MM\0+"sv;
}

bool isWebp(std::string_view bytes) {
    return bytes.size() >= 12 && bytes.starts_with("RIFF") && bytes.substr(8, 4) == "WEBP";
}

StatedSize statedSizeOf(std::string_view bytes) {
    if (isPng(bytes)) {
        return pngDimensions(bytes);
    }
#ifndef VITRINE_WITHOUT_TIFF
    if (isTiff(bytes)) {
        return tiffDimensions(bytes);
    }
#endif
#ifndef VITRINE_WITHOUT_WEBP
    if (isWebp(bytes)) {
        return webpDimensions(bytes);
    }
#endif
    const auto length = static_cast<int>(std::min<std::size_t>(bytes.size(), std::numeric_limits<int>::max()));
    Size size;
    if (stbi_info_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()), length, &size.width, &size.height,
                              nullptr) == 0) {
        return {};
    }
    return {std::abs(size.width), std::abs(size.height)};
}

/// As stb_image converts: one channel is luma, and two are luma and alpha.
template <class Sample, class Source>
Image<Sample> fromRgba(Image<Source> rgba, int channels) {
    if constexpr (std::is_same_v<Sample, Source>) {
        if (channels == 4) {
            return rgba;
        }
    }
    constexpr unsigned widening = std::numeric_limits<Sample>::max() / std::numeric_limits<Source>::max();
    Image<Sample> image(rgba.size(), channels);
    auto out = image.values().begin();
    for (std::size_t pixel = 0; pixel < rgba.size().area(); ++pixel) {
        const std::span<const Source> in = rgba.values().subspan(4 * pixel, 4);
        std::array<unsigned, 4> levels{in[0], in[1], in[2], in[3]};
        if (channels < 3) {
            levels = {lumaOf(in[0], in[1], in[2]), in[3]};
        }
        out = std::transform(levels.begin(), levels.begin() + channels, out,
                             [](unsigned level) { return static_cast<Sample>(level * widening); });
    }
    return image;
}

} // namespace

Size imageSize(std::string_view bytes) {
    const auto [width, height] = statedSizeOf(bytes);
    if (std::max(width, height) > limits::imageSide) {
        throw InputError("it is {}x{}, beyond the limit of {} a side; scale it down", width, height, limits::imageSide);
    }
    return {static_cast<int>(width), static_cast<int>(height)};
}

template <class Sample>
Image<Sample> decodeImage(std::string_view bytes, int channels) {
    const auto* memory = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto length = static_cast<int>(std::min<std::size_t>(bytes.size(), std::numeric_limits<int>::max()));
    Size size = imageSize(bytes);
    if (isTiff(bytes)) {
#ifdef VITRINE_WITHOUT_TIFF
        throw InputError("this build reads no TIFF; install libtiff-dev and build again, or save it as PNG");
#else
        return fromRgba<Sample>(decodeTiff<Sample>(bytes), channels);
#endif
    }
    if (isWebp(bytes)) {
#ifdef VITRINE_WITHOUT_WEBP
        throw InputError("this build reads no WebP; install libwebp-dev and build again, or save it as PNG");
#else
        return fromRgba<Sample>(decodeWebp(bytes), channels);
#endif
    }
    if (isPng(bytes)) {
        requireBoundedPng(bytes);
    }
    int channelsInFile = 0;
    std::unique_ptr<Sample, MallocDeleter> pixels;
    if constexpr (sizeof(Sample) == 1) {
        pixels.reset(stbi_load_from_memory(memory, length, &size.width, &size.height, &channelsInFile, channels));
    } else {
        pixels.reset(stbi_load_16_from_memory(memory, length, &size.width, &size.height, &channelsInFile, channels));
    }
    if (!pixels || size.area() == 0) {
        const char* reason = stbi_failure_reason();
        throw InputError("cannot decode the image ({}); save it again, as PNG or JPEG",
                         reason != nullptr ? reason : "damaged");
    }
    Image<Sample> image(size, channels);
    std::copy_n(pixels.get(), image.values().size(), image.values().begin());
    return image;
}

template ByteImage decodeImage(std::string_view, int);
template Image<std::uint16_t> decodeImage(std::string_view, int);

ByteImage readImage(const std::filesystem::path& file, int channels) {
    return blamingFile(file, [&] { return decodeImage<std::uint8_t>(readFile(file), channels); });
}

std::string encodeJpeg(const ByteImage& image) {
    constexpr int quality = 91; // From here on, colour keeps its full resolution.
    std::string bytes;
    const auto append = [](void* text, void* data, int length) {
        static_cast<std::string*>(text)->append(static_cast<const char*>(data), static_cast<std::size_t>(length));
    };
    stbi_write_jpg_to_func(append, &bytes, image.width(), image.height(), image.channels(), image.values().data(),
                           quality);
    return bytes;
}

void writePng(const std::filesystem::path& file, const ByteImage& image) {
    writeFile(file, encodePng(image));
}

void requireImageFormat(const std::filesystem::path& file) {
    if (const std::string extension = extensionOf(file);
        extension != ".png" && extension != ".exr" && extension != ".pfm") {
        throw FileError(file, "unknown image format; end the name in .png, .exr or .pfm");
    }
}

void writeFloatImage(const std::filesystem::path& file, const FloatImage& image) {
    writeFile(file,
              extensionOf(file) == ".pfm" ? encodePfm(image) : blamingFile(file, [&] { return encodeOpenExr(image); }));
}

} // namespace vitrine::io
