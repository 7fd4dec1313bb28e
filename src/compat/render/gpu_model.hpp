#pragma once

#include "gpu/gpu_model.hpp"
#include "released_names.hpp"
