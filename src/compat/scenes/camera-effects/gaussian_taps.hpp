#pragma once

#include "released_names.hpp"
#include "techniques/camera/gaussian_taps.hpp"
