#pragma once

#include "content/salon/finishes.hpp"
#include "render/procedural/sculptor.hpp"
