#pragma once

#include "content/ruins/plan.hpp"
#include "render/procedural/palette.hpp"
