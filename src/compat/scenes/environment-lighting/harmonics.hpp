#pragma once

#include "released_names.hpp"
#include "techniques/environment/harmonics.hpp"
