#pragma once

#include "io/image/normal_maps.hpp"
#include "released_names.hpp"
