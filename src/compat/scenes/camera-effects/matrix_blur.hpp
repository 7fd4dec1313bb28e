#pragma once

#include "scenes/camera-effects/shutter.hpp"
#include "techniques/camera/matrix_blur.hpp"
