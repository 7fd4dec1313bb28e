#pragma once

#include "scenes/culling/catalogue.hpp"
#include "techniques/culling/map_layers.hpp"
