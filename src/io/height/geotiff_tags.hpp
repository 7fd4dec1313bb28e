#pragma once

#include "io/height/height_formats.hpp"
#include "io/image/tiff_file.hpp"

namespace vitrine::io {

/// Applies what the tags of GeoTIFF (OGC 19-008r4) and of GDAL say: the place, no-data, and the heights' scale and
/// unit. `sidecar` is GDAL's .aux.xml, or empty.
void applyGeoTags(const TiffFile& file, const std::string& sidecar, HeightRaster& raster);

/// GDAL's value for no data, which is also that of a block that a sparse file leaves out.
[[nodiscard]] std::optional<double> noDataOf(const TiffFile& file);

} // namespace vitrine::io
