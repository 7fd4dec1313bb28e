#pragma once

#include "io/model/material_source.hpp"

namespace vitrine::io {

/// The materials of an MTL file, named in UTF-8, as the program that wrote it meant them. A statement that cannot be
/// read is left out, and the first such adds a warning. Throws FileError if the file cannot be read.
[[nodiscard]] std::vector<MaterialSource> readMtl(const std::filesystem::path& file,
                                                  std::vector<std::string>& warnings);

} // namespace vitrine::io
