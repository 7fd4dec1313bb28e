#pragma once

#include "core/preset.hpp"
#include "scene/presets.hpp"
