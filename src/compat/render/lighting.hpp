#pragma once

#include "pipeline/lighting.hpp"
#include "render/gbuffer.hpp"
#include "render/sky.hpp"
