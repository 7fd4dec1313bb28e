#pragma once

#include "content/garden/garden.hpp"
#include "scenes/displacement/site.hpp"
