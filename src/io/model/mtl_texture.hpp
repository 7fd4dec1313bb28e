#pragma once

#include "io/model/material_source.hpp"

namespace vitrine::io {

/// What follows the keyword of an MTL texture statement: options and a file's name, in any order. Options that would
/// change the look and have no place in a MapSource are added to `unread`.
[[nodiscard]] MapSource parseMtlTexture(std::string_view words, std::vector<std::string>& unread);

} // namespace vitrine::io
