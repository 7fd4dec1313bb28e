#pragma once

#include "scenes/camera-effects/defocus.hpp"
#include "scenes/camera-effects/tile_maximum.hpp"
#include "techniques/camera/bokeh.hpp"
