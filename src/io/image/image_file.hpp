#pragma once

#include "core/image.hpp"

#include <filesystem>
#include <string_view>

namespace vitrine::io {

/// A picture or a buffer that some program wrote, at its full precision.
struct ImageFile {
    std::filesystem::path path;
    FloatImage values;        ///< One to three channels.
    bool linear = false;      ///< From EXR or PFM. Otherwise the values are a display's levels, from 0 to 1.
    bool translucent = false; ///< Whether it had an alpha other than 1, which is left out.
};

/// EXR, PFM, or what readImage reads, told by its bytes. Throws FileError.
[[nodiscard]] ImageFile readImageFile(const std::filesystem::path& file);

// These throw InputError.
[[nodiscard]] Size checkedImageSize(std::int64_t width, std::int64_t height);
[[nodiscard]] FloatImage decodePfm(std::string_view bytes);

} // namespace vitrine::io
