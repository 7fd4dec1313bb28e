#pragma once

#include "gpu/mesh_capture.hpp"
#include "released_names.hpp"
