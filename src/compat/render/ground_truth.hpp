#pragma once

#include "measure/path_tracer.hpp"
#include "measure/progressive_image.hpp"
#include "reference/ground_truth.hpp"
#include "render/frame.hpp"
#include "render/set.hpp"
