#pragma once

#include "core/model.hpp"
#include "core/up_axis.hpp"

#include <filesystem>

namespace vitrine::io {

/// Reads a Wavefront OBJ with its materials and textures, in its own coordinates. Throws FileError.
[[nodiscard]] Model readObj(const std::filesystem::path& file, UpAxis up = UpAxis::Y);

} // namespace vitrine::io
