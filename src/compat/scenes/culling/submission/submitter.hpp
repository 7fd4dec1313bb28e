#pragma once

#include "scenes/culling/gpu_world.hpp"
#include "scenes/culling/work.hpp"
#include "techniques/culling/submission/submitter.hpp"
