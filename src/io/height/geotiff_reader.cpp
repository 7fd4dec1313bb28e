#include "core/error.hpp"
#include "io/files.hpp"
#include "io/height/geotiff_tags.hpp"
#include "io/image/images.hpp"
#include "io/image/tiff_layout.hpp"

#include <cmath>

namespace vitrine::io {
namespace {

/// Calls `visit(place, value)` for one of the samples of each pixel. Blocks that a sparse file leaves out are passed
/// over.
template <class Visit>
void forEachTiffValue(const TiffFile& file, const TiffLayout& layout, int sample, const Visit& visit) {
    layout.requireKnownSamples();
    const auto step = static_cast<std::size_t>(layout.interleaved());
    layout.forEachBlock(file, layout.planar ? sample : 0, TiffLayout::Sparse::Allowed,
                        [&](const std::uint8_t* row, glm::ivec2 corner, Size size) {
                            for (int y = 0; y < size.height; ++y, row += layout.rowBytes()) {
                                std::size_t index = layout.planar ? 0 : static_cast<std::size_t>(sample);
                                for (int x = 0; x < size.width; ++x, index += step) {
                                    visit(corner + glm::ivec2(x, y), layout.valueAt(row, index));
                                }
                            }
                        });
}

void markClearAsVoids(const TiffFile& file, const TiffLayout& layout, int sample, FloatImage& values) {
    forEachTiffValue(file, layout, sample, [&values](glm::ivec2 place, double opacity) {
        values.at(place.x, place.y) = opacity == 0.0 ? NAN : values.at(place.x, place.y);
    });
}

void applyMask(const TiffFile& mask, FloatImage& values) {
    if (mask.handle() == nullptr || TiffLayout(mask).size != values.size()) {
        throw InputError("its mask is damaged, or of another size; save it again");
    }
    markClearAsVoids(mask, TiffLayout(mask), 0, values);
}

HeightRaster readFirstBand(const TiffFile& file, const TiffLayout& layout) {
    const char* kind = layout.format == SAMPLEFORMAT_INT ? "int" : "uint";
    HeightRaster raster{.values = FloatImage(layout.size, 1, noDataOf(file) ? NAN : 0.0F),
                        .sampleType =
                            fmt::format("{}{}", layout.format == SAMPLEFORMAT_IEEEFP ? "float" : kind, layout.bits)};
    forEachTiffValue(file, layout, 0, [&raster](glm::ivec2 place, double value) {
        raster.values.at(place.x, place.y) = static_cast<float>(std::clamp(value, -1e31, 1e31));
    });
    if (layout.hasAlpha) {
        markClearAsVoids(file, layout, layout.colors, raster.values);
    }
    if (const int bands = layout.samples - (layout.hasAlpha ? 1 : 0); bands > 1) {
        raster.warnings.push_back(fmt::format("it has {} bands, and the first is taken as the height", bands));
    }
    return raster;
}

/// After the first image come its overviews and its mask, if it has any.
void readLaterImages(const TiffFile& file, HeightRaster& raster) {
    constexpr int mostImages = 64;
    int others = 0;
    for (int image = 0; image < mostImages && file.nextImage(); ++image) {
        const auto role = file.field<std::uint32_t>(TIFFTAG_SUBFILETYPE) & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK);
        if (role == FILETYPE_MASK) {
            applyMask(file, raster.values);
        }
        others += role == 0 ? 1 : 0;
    }
    if (others > 0) {
        raster.warnings.emplace_back("it has several images, and the first is taken");
    }
}

} // namespace

HeightRaster readGeoTiff(const std::filesystem::path& file, const HeightOptions& options) {
    const std::string bytes = readFile(file);
    const TiffFile tiff(bytes);
    if (tiff.handle() == nullptr) {
        TiffFile::fail();
    }
    std::ignore = checkedHeightMapSize(tiff.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH),
                                       tiff.field<std::uint32_t>(TIFFTAG_IMAGELENGTH));
    const TiffLayout layout(tiff);
    const bool picture =
        layout.photometric > PHOTOMETRIC_MINISBLACK && layout.format == SAMPLEFORMAT_UINT && layout.bits <= 16;
    HeightRaster raster;
    if (picture) {
        raster = heightsOfPicture(decodeImage<std::uint16_t>(bytes, 4), layout.bits, options.encoding);
    } else {
        raster = readFirstBand(tiff, layout);
        readLaterImages(TiffFile(bytes), raster);
        if (std::error_code ignored; std::filesystem::exists(file.string() + ".msk", ignored)) {
            const std::string mask = readFile(file.string() + ".msk");
            applyMask(TiffFile(mask), raster.values);
        }
        raster.values = turnedUpright(std::move(raster.values), tiff.field<std::uint16_t>(TIFFTAG_ORIENTATION));
    }
    applyGeoTags(tiff, file, raster);
    raster.scale *= layout.photometric == PHOTOMETRIC_MINISWHITE && !raster.place ? -1.0 : 1.0;
    return raster;
}

} // namespace vitrine::io
