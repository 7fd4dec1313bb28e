#pragma once

#include "render/light_space.hpp"
#include "render/view.hpp"
#include "scenes/cascaded-shadows/cascade_settings.hpp"
#include "techniques/shadows/cascade_layout.hpp"
