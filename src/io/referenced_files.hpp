#pragma once

#include <filesystem>
#include <string_view>

namespace vitrine::io {

/// The file that another file means by `name`, relative to `folder`. Exporters write back slashes, the wrong letter
/// case, legacy code pages and their own machine's paths; the result is empty if no reading of the name exists.
[[nodiscard]] std::filesystem::path findReferencedFile(const std::filesystem::path& folder, std::string_view name);

/// The same, but throws InputError if it is missing.
[[nodiscard]] std::filesystem::path requireReferencedFile(const std::filesystem::path& folder, std::string_view name);

} // namespace vitrine::io
