#pragma once

#include "io/height/height_formats.hpp"
#include "io/image/tiff_file.hpp"

namespace vitrine::io {

/// Applies what the tags of GeoTIFF (OGC 19-008r4) and of GDAL say: the place, no-data, and the heights' scale and
/// unit. A world file, a .prj or GDAL's .aux.xml beside `path` fill in for them.
void applyGeoTags(const TiffFile& file, const std::filesystem::path& path, HeightRaster& raster);

/// GDAL's value for no data, which is also that of a block that a sparse file leaves out.
[[nodiscard]] std::optional<double> noDataOf(const TiffFile& file);

} // namespace vitrine::io
