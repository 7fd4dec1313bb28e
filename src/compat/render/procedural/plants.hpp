#pragma once

#include "content/procedural/plants.hpp"
#include "render/procedural/sculptor.hpp"
