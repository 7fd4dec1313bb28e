#pragma once

#include "gpu/gpu_tracer.hpp"
#include "scenes/indirect-light/flat_bvh.hpp"

namespace vitrine::indirect {
using vitrine::GpuTracer;
} // namespace vitrine::indirect
