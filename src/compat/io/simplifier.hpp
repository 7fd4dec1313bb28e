#pragma once

#include "geometry/simplifier.hpp"
#include "released_names.hpp"

namespace vitrine::io {
using namespace geometry;
} // namespace vitrine::io
