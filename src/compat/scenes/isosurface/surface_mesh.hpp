#pragma once

#include "released_names.hpp"
#include "techniques/isosurface/surface_mesh.hpp"
