#pragma once

#include "render/frame.hpp"
#include "render/shadow_casters.hpp"
#include "scenes/cascaded-shadows/cascade_layout.hpp"
#include "techniques/shadows/shadow_maps.hpp"
