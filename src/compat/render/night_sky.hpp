#pragma once

#include "render/frame.hpp"
#include "techniques/sky/night_sky.hpp"
