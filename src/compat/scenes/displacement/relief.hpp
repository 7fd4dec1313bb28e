#pragma once

#include "released_names.hpp"
#include "techniques/displacement/relief.hpp"

namespace vitrine::displacement {
using Finish = SurfaceTexel;
} // namespace vitrine::displacement
