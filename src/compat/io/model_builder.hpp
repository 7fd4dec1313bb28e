#pragma once

#include "geometry/model_builder.hpp"
#include "released_names.hpp"

namespace vitrine::io {
using namespace geometry;
} // namespace vitrine::io
