#pragma once

#include "core/image.hpp"

/// What a texture's texels tell of its use, where its file format does not.
namespace vitrine::io {

/// By the weights of ITU-R BT.601, as stb_image makes grey.
template <class Sample>
[[nodiscard]] Sample lumaOf(Sample red, Sample green, Sample blue) {
    return static_cast<Sample>(((299U * red) + (587U * green) + (114U * blue) + 500U) / 1000U);
}

/// Up to the noise of lossy compression.
[[nodiscard]] bool isGrey(const ByteImage& rgba);

enum class Coverage {
    Full,
    Holes, ///< Solid or clear, but for edges: leaves, fences.
    Veil,  ///< Partly clear over wide areas: stained glass, smoke.
};

[[nodiscard]] Coverage coverageOf(const ByteImage& rgba);

} // namespace vitrine::io
