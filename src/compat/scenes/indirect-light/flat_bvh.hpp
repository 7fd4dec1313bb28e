#pragma once

#include "geometry/flat_bvh.hpp"
#include "released_names.hpp"

namespace vitrine::indirect {
using geometry::FlatBvh;
} // namespace vitrine::indirect
