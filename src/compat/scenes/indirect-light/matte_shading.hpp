#pragma once

#include "scenes/indirect-light/point_gather.hpp"
#include "techniques/indirect/diffuse_shading.hpp"

namespace vitrine::indirect {
using MatteShading = DiffuseShading;
} // namespace vitrine::indirect
