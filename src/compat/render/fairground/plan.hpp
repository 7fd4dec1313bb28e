#pragma once

#include "content/fairground/plan.hpp"
#include "render/fairground/fairground.hpp"
#include "render/procedural/palette.hpp"
#include "render/procedural/plants.hpp"
