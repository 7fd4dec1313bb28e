#pragma once

#include "scenes/environment-lighting/receivers.hpp"
#include "scenes/environment-lighting/shadow_maps.hpp"
#include "techniques/environment/ratio_shadows.hpp"
