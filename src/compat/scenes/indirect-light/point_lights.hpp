#pragma once

#include "released_names.hpp"
#include "techniques/indirect/point_lights.hpp"
