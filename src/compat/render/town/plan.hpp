#pragma once

#include "content/town/plan.hpp"
#include "render/procedural/palette.hpp"
#include "render/set.hpp"
