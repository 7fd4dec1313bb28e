#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace vitrine::io::gltf {

/// What a URI stands for: its own data, or a local file, relative to `folder`. Throws InputError for any other.
[[nodiscard]] std::string readUri(std::string_view uri, const std::filesystem::path& folder, std::size_t maxBytes);

} // namespace vitrine::io::gltf
