#pragma once

#include "released_names.hpp"
#include "techniques/indirect/flat_bvh.hpp"
