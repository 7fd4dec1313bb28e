#pragma once

#include "scenes/environment-lighting/receivers.hpp"
#include "scenes/environment-lighting/shadow_maps.hpp"
#include "techniques/environment/visibility_fit.hpp"
