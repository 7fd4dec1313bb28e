#include "core/error.hpp"
#include "io/image/texture_formats.hpp"
#include "io/image/tiff_layout.hpp"

#include <array>
#include <cmath>
#include <limits>

namespace vitrine::io {
namespace {

/// Reads grey, RGB and palette images. libtiff's own conversion takes no floats, keeps only 8 bits, and loses the
/// colour where straight alpha is zero.
template <class Sample>
class TiffUnpacker {
public:
    TiffUnpacker(const TiffFile& file, const TiffLayout& layout) : file_(file), layout_(layout) {
        layout.requireKnownSamples();
        if (layout.photometric == PHOTOMETRIC_PALETTE) {
            readPalette();
        }
    }

    Image<Sample> run() {
        for (int plane = 0; plane < std::min(layout_.samples, layout_.colors + 1); plane += layout_.interleaved()) {
            layout_.forEachBlock(file_, plane, TiffLayout::Sparse::Refused,
                                 [&](const std::uint8_t* bytes, glm::ivec2 corner, Size size) {
                                     unpackBlock(bytes, corner, size, plane);
                                 });
        }
        if (layout_.associated) {
            divideByAlpha();
        }
        return std::move(image_);
    }

private:
    static constexpr Sample white = std::numeric_limits<Sample>::max();

    static Sample quantized(double unit) {
        return static_cast<Sample>((unit * white) + 0.5); // NOLINT(bugprone-incorrect-roundings): never negative
    }

    void readPalette() {
        const std::uint16_t* red = nullptr;
        const std::uint16_t* green = nullptr;
        const std::uint16_t* blue = nullptr;
        if (LibTiff::get().getField(file_.handle(), TIFFTAG_COLORMAP, &red, &green, &blue) == 0) {
            TiffFile::fail();
        }
        const std::size_t count = std::size_t{1} << layout_.bits;
        std::uint16_t brightest = 0;
        for (std::size_t i = 0; i < count; ++i) {
            brightest = std::max({brightest, red[i], green[i], blue[i]});
        }
        const double range = brightest < 256 ? 255.0 : 65535.0; // Some writers fill only the low bytes.
        for (std::size_t i = 0; i < count; ++i) {
            palette_.push_back({quantized(red[i] / range), quantized(green[i] / range), quantized(blue[i] / range)});
        }
    }

    void unpackBlock(const std::uint8_t* bytes, glm::ivec2 corner, Size size, int plane) {
        if (image_.empty()) {
            image_ = Image<Sample>(layout_.size, 4, white);
        }
        const int used = std::min(layout_.interleaved(), layout_.colors + 1);
        for (int y = 0; y < size.height; ++y, bytes += layout_.rowBytes()) {
            for (int x = 0; x < size.width; ++x) {
                for (int sample = 0; sample < used; ++sample) {
                    unpackSample(bytes,
                                 (static_cast<std::size_t>(x) * static_cast<std::size_t>(layout_.interleaved())) +
                                     static_cast<std::size_t>(sample),
                                 plane + sample, &image_.at(corner.x + x, corner.y + y));
                }
            }
        }
    }

    void unpackSample(const std::uint8_t* row, std::size_t index, int sample, Sample* rgba) const {
        const double unit = layout_.unitAt(row, index);
        if (sample == layout_.colors) {
            rgba[3] = quantized(unit);
        } else if (layout_.colors == 3) {
            rgba[sample] = quantized(unit);
        } else if (palette_.empty()) {
            std::fill_n(rgba, 3, quantized(layout_.photometric == PHOTOMETRIC_MINISWHITE ? 1.0 - unit : unit));
        } else {
            std::ranges::copy(palette_[layout_.wholeAt(row, index)], rgba);
        }
    }

    void divideByAlpha() {
        const std::span<Sample> values = image_.values();
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (const double alpha = values[i | 3U]; i % 4 != 3 && alpha > 0.0) {
                values[i] = quantized(std::min(values[i] / alpha, 1.0));
            }
        }
    }

    const TiffFile& file_;
    const TiffLayout& layout_;
    std::vector<std::array<Sample, 3>> palette_;
    Image<Sample> image_;
};

/// For YCbCr, CMYK and Lab. Asked for the file's own orientation, libtiff leaves the rows as they are stored.
template <class Sample>
Image<Sample> convertedByLibTiff(const TiffFile& file, Size size, int orientation) {
    const auto packed = std::make_unique_for_overwrite<std::uint32_t[]>(size.area()); // NOLINT(*-c-arrays)
    if (LibTiff::get().readRgba(file.handle(), static_cast<std::uint32_t>(size.width),
                                static_cast<std::uint32_t>(size.height), packed.get(), orientation, 1) == 0) {
        TiffFile::fail();
    }
    Image<Sample> image(size, 4);
    for (std::size_t i = 0; i < image.values().size(); ++i) {
        const std::uint32_t level = (packed[i / 4] >> (8 * (i % 4))) & 0xFFU;
        image.values()[i] = static_cast<Sample>(level * (std::numeric_limits<Sample>::max() / 255U));
    }
    return image;
}

} // namespace

StatedSize tiffDimensions(std::string_view bytes) {
    const TiffFile file(bytes);
    if (file.handle() == nullptr) {
        return {};
    }
    const auto width = file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH);
    const auto height = file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH);
    return file.field<std::uint16_t>(TIFFTAG_ORIENTATION) >= ORIENTATION_LEFTTOP ? StatedSize(height, width)
                                                                                 : StatedSize(width, height);
}

template <class Sample>
Image<Sample> decodeTiff(std::string_view bytes) {
    const TiffFile file(bytes);
    if (file.handle() == nullptr) {
        TiffFile::fail();
    }
    const TiffLayout layout(file);
    const int orientation = file.field<std::uint16_t>(TIFFTAG_ORIENTATION);
    return turnedUpright(layout.isDirect() ? TiffUnpacker<Sample>(file, layout).run()
                                           : convertedByLibTiff<Sample>(file, layout.size, orientation),
                         orientation);
}

template ByteImage decodeTiff(std::string_view);
template Image<std::uint16_t> decodeTiff(std::string_view);

} // namespace vitrine::io
