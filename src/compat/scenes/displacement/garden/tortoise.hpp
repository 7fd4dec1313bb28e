#pragma once

#include "content/garden/tortoise.hpp"
#include "scenes/displacement/figure_baker.hpp"
