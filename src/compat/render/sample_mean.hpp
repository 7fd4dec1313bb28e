#pragma once

#include "reference/sample_mean.hpp"
#include "render/frame.hpp"
