#pragma once

#include "render/atmosphere.hpp"
#include "render/frame.hpp"
#include "techniques/sky/sky.hpp"
