#pragma once

#include "render/frame.hpp"
#include "techniques/camera/tile_maximum.hpp"
