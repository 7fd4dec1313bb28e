#pragma once

#include "scenes/light-prepass/light_volumes.hpp"
#include "techniques/lights/light_indices.hpp"
