#pragma once

#include "content/courtyard/courtyard.hpp"
#include "released_names.hpp"
#include "world/content_info.hpp"

namespace vitrine::courtyard {
inline constexpr float nominalSize = nominalDiagonal;
} // namespace vitrine::courtyard
