#pragma once

#include "render/gpu_model.hpp"
#include "scenes/light-prepass/light_table.hpp"
#include "techniques/lights/lit_geometry.hpp"

namespace vitrine::light_prepass {
using Subject = LitGeometry;
} // namespace vitrine::light_prepass
