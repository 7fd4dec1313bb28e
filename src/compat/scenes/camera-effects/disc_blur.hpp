#pragma once

#include "scenes/camera-effects/defocus.hpp"
#include "techniques/camera/disc_blur.hpp"
