#pragma once

#include "geometry/polygon.hpp"
#include "released_names.hpp"

namespace vitrine::io {
using namespace geometry;
} // namespace vitrine::io
