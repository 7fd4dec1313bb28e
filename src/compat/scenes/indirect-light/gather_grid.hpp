#pragma once

#include "render/gbuffer.hpp"
#include "techniques/indirect/gather_grid.hpp"
