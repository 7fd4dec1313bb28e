#pragma once

#include "render/gbuffer.hpp"
#include "scenes/cascaded-shadows/depth_reduction.hpp"
#include "scenes/cascaded-shadows/moment_maps.hpp"
#include "techniques/shadows/cascaded_shadows.hpp"
