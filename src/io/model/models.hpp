#pragma once

#include "geometry/assembly.hpp"

#include <filesystem>
#include <span>

namespace vitrine::io {

/// In lower case, with their dots, whether or not this build has their libraries.
[[nodiscard]] std::span<const std::string> modelExtensions();

/// Reads a model of any format, by its extension, in its own coordinates. Throws FileError.
[[nodiscard]] Asset readModel(const std::filesystem::path& file, const geometry::AssemblyOptions& options = {});

} // namespace vitrine::io
