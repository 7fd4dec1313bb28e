#pragma once

#include "io/detail_levels.hpp"
#include "techniques/culling/catalogue.hpp"
