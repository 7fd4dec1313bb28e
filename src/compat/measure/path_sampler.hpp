#pragma once

#include "reference/path_sampler.hpp"
#include "released_names.hpp"
