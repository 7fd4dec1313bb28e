#pragma once

#include "scene/parameter.hpp"

#include <nlohmann/json.hpp>

#include <string>

namespace vitrine {
struct FilePose;
} // namespace vitrine

namespace vitrine::io {

using Json = nlohmann::ordered_json;

/// A float with the fewest digits that read back as it: 0.1, not 0.10000000149011612.
[[nodiscard]] Json toJson(const Value& value);
/// An object of `eye` and `target`.
[[nodiscard]] Json poseJson(const FilePose& pose);

/// Indented, with a final newline. Bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] std::string formatJson(const Json& document);

} // namespace vitrine::io
