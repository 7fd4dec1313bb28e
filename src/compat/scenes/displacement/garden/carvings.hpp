#pragma once

#include "content/garden/carvings.hpp"
#include "scenes/displacement/relief.hpp"
