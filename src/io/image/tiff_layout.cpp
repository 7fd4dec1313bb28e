#include "io/image/tiff_layout.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"

#include <glm/gtc/packing.hpp>

#include <cstring>

namespace vitrine::io {
namespace {

template <class Value>
Value tiffValueAt(const std::uint8_t* row, std::size_t index) {
    Value value{};
    std::memcpy(&value, row + (index * sizeof(Value)), sizeof(Value));
    return value;
}

} // namespace

TiffLayout::TiffLayout(const TiffFile& file)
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
    const auto width = tiled ? file.field<std::uint32_t>(TIFFTAG_TILEWIDTH) : static_cast<std::uint32_t>(size.width);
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
    hasAlpha = extras > 0 && samples > colors && *meanings != EXTRASAMPLE_UNSPECIFIED;
    associated = extras > 0 && *meanings == EXTRASAMPLE_ASSOCALPHA;
}

void TiffLayout::requireKnownSamples() const {
    const bool whole = (format == SAMPLEFORMAT_UINT || format == SAMPLEFORMAT_INT) && bits > 0 &&
                       (bits <= 16 || bits == 32 || bits == 64);
    const bool real = format == SAMPLEFORMAT_IEEEFP && (bits == 16 || bits == 32 || bits == 64);
    const bool badPalette = photometric == PHOTOMETRIC_PALETTE && (format != SAMPLEFORMAT_UINT || bits > 16);
    if (!(whole || real) || samples < colors || badPalette) {
        throw InputError("cannot decode a TIFF image with {} samples of {} bits in format {}; save it with 8 or 16",
                         samples, bits, format);
    }
}

std::uint64_t TiffLayout::wholeAt(const std::uint8_t* row, std::size_t index) const {
    if (bits == 8) {
        return row[index];
    }
    if (bits == 16 || bits == 32) {
        return bits == 16 ? tiffValueAt<std::uint16_t>(row, index) : tiffValueAt<std::uint32_t>(row, index);
    }
    if (bits == 64) {
        return tiffValueAt<std::uint64_t>(row, index);
    }
    std::uint32_t value = 0;
    for (std::size_t bit = index * bits; bit < (index + 1) * bits; ++bit) {
        value = (2 * value) + ((row[bit / 8] >> (7 - (bit % 8))) & 1U);
    }
    return value;
}

double TiffLayout::valueAt(const std::uint8_t* row, std::size_t index) const {
    if (format != SAMPLEFORMAT_IEEEFP) {
        const std::uint64_t whole = wholeAt(row, index);
        return format == SAMPLEFORMAT_INT
                   ? static_cast<double>(static_cast<std::int64_t>(whole << (64 - bits)) >> (64 - bits))
                   : static_cast<double>(whole);
    }
    if (bits == 16) {
        return glm::unpackHalf1x16(tiffValueAt<std::uint16_t>(row, index));
    }
    return bits == 32 ? tiffValueAt<float>(row, index) : tiffValueAt<double>(row, index);
}

double TiffLayout::unitAt(const std::uint8_t* row, std::size_t index) const {
    const double value = valueAt(row, index);
    if (format != SAMPLEFORMAT_IEEEFP) {
        const auto half = static_cast<double>(std::uint64_t{1} << (bits - 1));
        return (value + (format == SAMPLEFORMAT_INT ? half : 0.0)) / ((2.0 * half) - 1.0);
    }
    return value > 0.0 ? std::min(value, 1.0) : 0.0;
}

void TiffLayout::forEachBlock(const TiffFile& file, int plane, Sparse sparse, const BlockVisitor& visit) const {
    const auto read = tiled ? LibTiff::get().readTile : LibTiff::get().readStrip;
    // Left as it is, so that a size which the file only claims touches no memory.
    const auto bytes = std::make_unique_for_overwrite<std::uint8_t[]>( // NOLINT(*-c-arrays)
        rowBytes() * static_cast<std::size_t>(block.height));
    const Size blocks{(size.width + block.width - 1) / block.width, (size.height + block.height - 1) / block.height};
    auto number = static_cast<std::uint32_t>(blocks.area() * static_cast<std::size_t>(plane));
    for (int top = 0; top < size.height; top += block.height) {
        const int rows = std::min(block.height, size.height - top);
        const auto length = static_cast<tmsize_t>(rowBytes()) * (tiled ? block.height : rows);
        for (int left = 0; left < size.width; left += block.width, ++number) {
            int failed = 0;
            if (sparse == Sparse::Allowed && LibTiff::get().blockBytes(file.handle(), number, &failed) == 0 &&
                failed == 0) {
                continue;
            }
            if (read(file.handle(), number, bytes.get(), length) != length) {
                TiffFile::fail();
            }
            visit(bytes.get(), {left, top}, {std::min(block.width, size.width - left), rows});
        }
    }
}

} // namespace vitrine::io
