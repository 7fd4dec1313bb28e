#pragma once

#include "scenes/isosurface/field.hpp"
#include "scenes/isosurface/surface_mesh.hpp"
#include "techniques/isosurface/brick_mesher.hpp"
