#pragma once

#include "render/frame.hpp"
#include "scenes/isosurface/surface_mesh.hpp"
#include "techniques/isosurface/mesh_gauge.hpp"
