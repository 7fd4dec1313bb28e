#pragma once

#include "gpu/mip_levels.hpp"
#include "released_names.hpp"
