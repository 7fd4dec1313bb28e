#pragma once

#include "geometry/normals.hpp"
#include "released_names.hpp"

namespace vitrine::io {
using namespace geometry;
} // namespace vitrine::io
