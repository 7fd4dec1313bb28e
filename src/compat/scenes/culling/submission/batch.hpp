#pragma once

#include "scenes/culling/gpu_world.hpp"
#include "techniques/culling/submission/batch.hpp"
