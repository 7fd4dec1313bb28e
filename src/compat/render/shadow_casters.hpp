#pragma once

#include "render/light_space.hpp"
#include "techniques/shadows/shadow_casters.hpp"
