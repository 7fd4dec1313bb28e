#pragma once

#include "content/courtyard/plan.hpp"
#include "render/procedural/palette.hpp"
