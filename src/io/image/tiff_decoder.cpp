#include "core/error.hpp"
#include "core/limits.hpp"
#include "io/image/texture_formats.hpp"
#include "io/image/tiff_file.hpp"

#include <glm/gtc/packing.hpp>

#include <array>
#include <cmath>
#include <cstring>
#include <limits>

namespace vitrine::io {
namespace {

template <class Value>
Value tiffValueAt(const std::uint8_t* row, std::size_t index) {
    Value value{};
    std::memcpy(&value, row + (index * sizeof(Value)), sizeof(Value));
    return value;
}

/// How an image's samples are stored, and what they mean.
struct TiffLayout {
    explicit TiffLayout(const TiffFile& file)
        : size{static_cast<int>(file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH)),
               static_cast<int>(file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH))},
          samples(file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL)),
          bits(file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE)),
          format(file.field<std::uint16_t>(TIFFTAG_SAMPLEFORMAT)),
          photometric(
              file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC, samples < 3 ? PHOTOMETRIC_MINISBLACK : PHOTOMETRIC_RGB)),
          planar(file.field<std::uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE),
          tiled(LibTiff::get().isTiled(file.handle()) != 0),
          colors(photometric == PHOTOMETRIC_RGB ? 3 : 1) {
        const auto width =
            tiled ? file.field<std::uint32_t>(TIFFTAG_TILEWIDTH) : static_cast<std::uint32_t>(size.width);
        const auto height =
            tiled ? file.field<std::uint32_t>(TIFFTAG_TILELENGTH)
                  : std::min(file.field<std::uint32_t>(TIFFTAG_ROWSPERSTRIP), static_cast<std::uint32_t>(size.height));
        if (std::min(width, height) == 0 || std::max(width, height) > limits::imageSide) {
            throw InputError("its tiles are {}x{}, and the limit is {} a side; save it again", width, height,
                             limits::imageSide);
        }
        block = {static_cast<int>(width), static_cast<int>(height)};
        if (rowBytes() * height > 2 * limits::imageBytes) {
            throw InputError("one strip or tile of it unpacks to more than the limit of 2 GiB; scale it down");
        }
        std::uint16_t extras = 0;
        const std::uint16_t* meanings = nullptr;
        LibTiff::get().getField(file.handle(), TIFFTAG_EXTRASAMPLES, &extras, &meanings);
        associated = extras > 0 && *meanings == EXTRASAMPLE_ASSOCALPHA;
    }

    /// Whether it is grey, RGB or a palette. libtiff converts the other colour spaces.
    [[nodiscard]] bool isDirect() const { return photometric <= PHOTOMETRIC_PALETTE; }

    void requireKnownSamples() const {
        const bool whole =
            (format == SAMPLEFORMAT_UINT || format == SAMPLEFORMAT_INT) && bits > 0 && (bits <= 16 || bits == 32);
        const bool real = format == SAMPLEFORMAT_IEEEFP && (bits == 16 || bits == 32 || bits == 64);
        const bool badPalette = photometric == PHOTOMETRIC_PALETTE && (format != SAMPLEFORMAT_UINT || bits > 16);
        if (!(whole || real) || samples < colors || badPalette) {
            throw InputError("cannot decode a TIFF image with {} samples of {} bits in format {}; save it with 8 or 16",
                             samples, bits, format);
        }
    }

    [[nodiscard]] int interleaved() const { return planar ? 1 : samples; }
    [[nodiscard]] std::size_t rowBytes() const {
        return ((static_cast<std::size_t>(block.width) * static_cast<std::size_t>(interleaved()) * bits) + 7) / 8;
    }

    [[nodiscard]] std::uint32_t wholeAt(const std::uint8_t* row, std::size_t index) const {
        if (bits == 8) {
            return row[index];
        }
        if (bits == 16 || bits == 32) {
            return bits == 16 ? tiffValueAt<std::uint16_t>(row, index) : tiffValueAt<std::uint32_t>(row, index);
        }
        std::uint32_t value = 0;
        for (std::size_t bit = index * bits; bit < (index + 1) * bits; ++bit) {
            value = (2 * value) + ((row[bit / 8] >> (7 - (bit % 8))) & 1U);
        }
        return value;
    }

    /// From 0 to 1, with NaN as 0.
    [[nodiscard]] double unitAt(const std::uint8_t* row, std::size_t index) const {
        if (format != SAMPLEFORMAT_IEEEFP) {
            const std::uint32_t signBit = format == SAMPLEFORMAT_INT ? 1U << (bits - 1U) : 0U;
            return (wholeAt(row, index) ^ signBit) / static_cast<double>((std::uint64_t{1} << bits) - 1);
        }
        double value = 0.0;
        if (bits == 16) {
            value = glm::unpackHalf1x16(tiffValueAt<std::uint16_t>(row, index));
        } else {
            value = bits == 32 ? tiffValueAt<float>(row, index) : tiffValueAt<double>(row, index);
        }
        return value > 0.0 ? std::min(value, 1.0) : 0.0;
    }

    Size size;
    int samples;
    std::uint16_t bits;
    std::uint16_t format;
    std::uint16_t photometric;
    bool planar;
    bool tiled;
    int colors;              ///< The sample after these is alpha.
    Size block;              ///< Of a tile or a strip.
    bool associated = false; ///< The colours have been multiplied by alpha.
};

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
        const auto read = layout_.tiled ? LibTiff::get().readTile : LibTiff::get().readStrip;
        const Size block = layout_.block;
        // Left as it is, so that a size which the file only claims touches no memory.
        const auto bytes = std::make_unique_for_overwrite<std::uint8_t[]>( // NOLINT(*-c-arrays)
            layout_.rowBytes() * static_cast<std::size_t>(block.height));
        std::uint32_t number = 0;
        for (int plane = 0; plane < std::min(layout_.samples, layout_.colors + 1); plane += layout_.interleaved()) {
            for (int top = 0; top < layout_.size.height; top += block.height) {
                const int rows = std::min(block.height, layout_.size.height - top);
                const auto length = static_cast<tmsize_t>(layout_.rowBytes()) * (layout_.tiled ? block.height : rows);
                for (int left = 0; left < layout_.size.width; left += block.width) {
                    if (read(file_.handle(), number++, bytes.get(), length) != length) {
                        TiffFile::fail();
                    }
                    unpackBlock(bytes.get(), {left, top}, rows, plane);
                }
            }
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

    void unpackBlock(const std::uint8_t* bytes, glm::ivec2 corner, int rows, int plane) {
        if (image_.empty()) {
            image_ = Image<Sample>(layout_.size, 4, white);
        }
        const int columns = std::min(layout_.block.width, layout_.size.width - corner.x);
        const int used = std::min(layout_.interleaved(), layout_.colors + 1);
        for (int y = 0; y < rows; ++y, bytes += layout_.rowBytes()) {
            for (int x = 0; x < columns; ++x) {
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

/// Orientations 1 to 4 store the top left, top right, bottom right or bottom left corner first. 5 to 8 do the same
/// with columns in place of rows.
template <class Sample>
Image<Sample> turnedUpright(Image<Sample> stored, int orientation) {
    if (orientation <= ORIENTATION_TOPLEFT) {
        return stored;
    }
    const bool transposed = orientation >= ORIENTATION_LEFTTOP;
    const int corner = (orientation - 1) % 4;
    Image<Sample> upright(transposed ? Size{stored.height(), stored.width()} : stored.size(), 4);
    for (int y = 0; y < upright.height(); ++y) {
        for (int x = 0; x < upright.width(); ++x) {
            const int across = corner == 1 || corner == 2 ? upright.width() - 1 - x : x;
            const int down = corner >= 2 ? upright.height() - 1 - y : y;
            std::copy_n(transposed ? &stored.at(down, across) : &stored.at(across, down), 4, &upright.at(x, y));
        }
    }
    return upright;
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
