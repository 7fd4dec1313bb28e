#pragma once

#include <nlohmann/json.hpp>

#include <optional>
#include <string>
#include <string_view>

namespace vitrine::io::gltf {

struct Container {
    nlohmann::json json;
    std::optional<std::string_view> binary; ///< A GLB's chunk, within the bytes that were given.
};

/// A .gltf or a GLB, by its first bytes. Throws InputError.
[[nodiscard]] Container openContainer(std::string_view bytes);

} // namespace vitrine::io::gltf
