#pragma once

#include "io/image/height_maps.hpp"
#include "released_names.hpp"
