#pragma once

#include "geometry/detail_levels.hpp"
#include "released_names.hpp"

namespace vitrine::io {
using namespace geometry;
} // namespace vitrine::io
