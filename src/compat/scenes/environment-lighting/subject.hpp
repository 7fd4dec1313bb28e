#pragma once

#include "render/set_drawing.hpp"
#include "scenes/environment-lighting/looks.hpp"
#include "techniques/environment/shaded_view.hpp"

namespace vitrine::environment {
using Subject = ShadedView;
} // namespace vitrine::environment
