#pragma once

#include "released_names.hpp"
#include "techniques/ao/random_tile.hpp"
