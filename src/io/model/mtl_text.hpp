#pragma once

#include <string>
#include <string_view>

namespace vitrine::io {

/// An MTL file as text that tinyobjloader reads right. Names of materials are in UTF-8, and a material with no Kd has
/// one of -1. Throws InputError for a number that cannot be read.
[[nodiscard]] std::string repairMtl(std::string_view text);

} // namespace vitrine::io
