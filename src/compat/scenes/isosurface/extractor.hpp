#pragma once

#include "scenes/isosurface/brick_mesher.hpp"
#include "scenes/isosurface/mesh_gauge.hpp"
#include "scenes/isosurface/tetrahedra.hpp"
#include "techniques/isosurface/extractor.hpp"
