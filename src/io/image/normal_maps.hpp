#pragma once

#include "core/image.hpp"

namespace vitrine::io {

/// Whether an image holds tangent-space normals rather than heights. Exporters put both under the same MTL keywords.
[[nodiscard]] bool looksLikeNormalMap(const ByteImage& rgba);

/// The RGBA normal map, alpha opaque, of a repeating height field whose heights are in texels.
[[nodiscard]] ByteImage normalMapFromHeights(const FloatImage& heights);

} // namespace vitrine::io
