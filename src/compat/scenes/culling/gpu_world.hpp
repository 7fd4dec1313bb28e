#pragma once

#include "scenes/culling/world.hpp"
#include "techniques/culling/gpu_objects.hpp"

namespace vitrine::culling {
using GpuWorld = GpuObjects;
} // namespace vitrine::culling
