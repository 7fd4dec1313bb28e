#pragma once

#include "render/frame.hpp"
#include "scenes/camera-effects/lens.hpp"
#include "techniques/camera/defocus.hpp"
