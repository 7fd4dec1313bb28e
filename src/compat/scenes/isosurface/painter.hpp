#pragma once

#include "render/gbuffer.hpp"
#include "scenes/isosurface/field.hpp"
#include "scenes/isosurface/surface_mesh.hpp"
#include "techniques/isosurface/surface_renderer.hpp"

namespace vitrine::iso {
using Painter = SurfaceRenderer;
using Subject = SurfaceView;
} // namespace vitrine::iso
