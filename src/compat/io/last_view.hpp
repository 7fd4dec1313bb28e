#pragma once

#include "core/preset.hpp"
#include "scene/last_view.hpp"
