#pragma once

#include "core/parameters.hpp"
#include "scene/preset.hpp"
