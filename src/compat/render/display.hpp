#pragma once

#include "core/parameters.hpp"
#include "pipeline/display.hpp"
#include "render/sample_mean.hpp"
