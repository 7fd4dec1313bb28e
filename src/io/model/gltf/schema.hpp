#pragma once

#include <nlohmann/json.hpp>

#include <set>
#include <string>

namespace vitrine::io::gltf {

/// Checks the version, the required extensions, and the type of every property that is read, because tinygltf takes
/// one of the wrong type for absent. Removes what is not read: extras, nulls and other extensions.
/// Returns the names of all extensions that the file uses. Throws InputError.
[[nodiscard]] std::set<std::string> checkAndPrune(nlohmann::json& document);

[[nodiscard]] bool isRead(std::string_view extension);

/// Whether it only offers a texture in a format that is not read.
[[nodiscard]] bool isTextureFormat(std::string_view extension);

} // namespace vitrine::io::gltf
