#pragma once

#include "io/detail_levels.hpp"
#include "techniques/culling/catalogue.hpp"

namespace vitrine::culling {
inline constexpr auto mostLevels = maxLevels;
} // namespace vitrine::culling
