#pragma once

#include "gpu/resampler.hpp"
#include "released_names.hpp"
