#pragma once

#include "render/sky.hpp"
#include "techniques/sky/haze.hpp"
