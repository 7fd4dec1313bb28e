#pragma once

#include "scene/json.hpp"
#include "scene/parameters.hpp"

#include <filesystem>

/// For files that users write by hand, where a slip must be an error and not a silent default.
namespace vitrine::io {

/// In any Unicode encoding, with comments, and with no key given twice. Throws FileError.
[[nodiscard]] Json readJson(const std::filesystem::path& file);

// These throw InputError.

/// A document may leave its version out.
void requireVersion(const Json& document, int version);
void requireKnownKeys(const Json& object, std::string_view what, const std::vector<std::string>& known);
[[nodiscard]] std::optional<std::string> textAt(const Json& object, const std::string& key);
[[nodiscard]] std::optional<double> numberAt(const Json& object, const std::string& key);
[[nodiscard]] glm::dvec3 vectorAt(const Json& object, const std::string& key);
[[nodiscard]] std::vector<Assignment> settingsFrom(const Json& object);

} // namespace vitrine::io
