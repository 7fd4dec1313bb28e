#pragma once

#include "scenes/displacement/relief.hpp"
#include "techniques/displacement/distance_volume.hpp"
