#pragma once

#include "scenes/displacement/relief.hpp"
#include "techniques/displacement/rods.hpp"
