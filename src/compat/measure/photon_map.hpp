#pragma once

#include "measure/bsdf.hpp"
#include "reference/photon_map.hpp"
