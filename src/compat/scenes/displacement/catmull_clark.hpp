#pragma once

#include "geometry/catmull_clark.hpp"
#include "released_names.hpp"

namespace vitrine::displacement {
using namespace geometry;
} // namespace vitrine::displacement
