#pragma once

#include "core/image.hpp"
#include "io/image/tiff_file.hpp"

#include <functional>

namespace vitrine::io {

/// How a TIFF image's samples are stored, and what they mean. Its functions throw InputError.
struct TiffLayout {
    explicit TiffLayout(const TiffFile& file);

    /// Whether it is grey, RGB or a palette. libtiff converts the other colour spaces.
    [[nodiscard]] bool isDirect() const { return photometric <= PHOTOMETRIC_PALETTE; }
    void requireKnownSamples() const;

    [[nodiscard]] int interleaved() const { return planar ? 1 : samples; }
    [[nodiscard]] std::size_t rowBytes() const {
        return ((static_cast<std::size_t>(block.width) * static_cast<std::size_t>(interleaved()) * bits) + 7) / 8;
    }

    [[nodiscard]] std::uint64_t wholeAt(const std::uint8_t* row, std::size_t index) const;
    [[nodiscard]] double valueAt(const std::uint8_t* row, std::size_t index) const;
    /// From 0 to 1, with NaN as 0.
    [[nodiscard]] double unitAt(const std::uint8_t* row, std::size_t index) const;

    enum class Sparse { Refused, Allowed };
    /// Takes a strip or a tile, its top left corner, and how much of it is in the image.
    using BlockVisitor = std::function<void(const std::uint8_t*, glm::ivec2, Size)>;
    /// `plane` is 0 unless the samples are planar.
    void forEachBlock(const TiffFile& file, int plane, Sparse sparse, const BlockVisitor& visit) const;

    Size size;
    int samples;
    std::uint16_t bits;
    std::uint16_t format;
    std::uint16_t photometric;
    bool planar;
    bool tiled;
    int colors;              ///< The sample after these is alpha.
    Size block;              ///< Of a tile or a strip.
    bool hasAlpha = false;   ///< Whether that sample is declared as such.
    bool associated = false; ///< The colours have been multiplied by alpha.
};

/// Orientations 1 to 4 store the top left, top right, bottom right or bottom left corner first. 5 to 8 do the same
/// with columns in place of rows.
template <class Sample>
[[nodiscard]] Image<Sample> turnedUpright(Image<Sample> stored, int orientation) {
    if (orientation <= ORIENTATION_TOPLEFT) {
        return stored;
    }
    const bool transposed = orientation >= ORIENTATION_LEFTTOP;
    const int corner = (orientation - 1) % 4;
    Image<Sample> upright(transposed ? Size{stored.height(), stored.width()} : stored.size(), stored.channels());
    for (int y = 0; y < upright.height(); ++y) {
        for (int x = 0; x < upright.width(); ++x) {
            const int across = corner == 1 || corner == 2 ? upright.width() - 1 - x : x;
            const int down = corner >= 2 ? upright.height() - 1 - y : y;
            std::copy_n(transposed ? &stored.at(down, across) : &stored.at(across, down), stored.channels(),
                        &upright.at(x, y));
        }
    }
    return upright;
}

} // namespace vitrine::io
