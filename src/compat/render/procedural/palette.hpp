#pragma once

#include "content/procedural/palette.hpp"
#include "render/procedural/sculptor.hpp"
