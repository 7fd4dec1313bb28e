#pragma once

#include "pipeline/sun_shadow.hpp"
#include "render/gbuffer.hpp"
#include "render/shadow_casters.hpp"
