#pragma once

#include "scenes/light-prepass/light.hpp"
#include "techniques/lights/disjoint_groups.hpp"
