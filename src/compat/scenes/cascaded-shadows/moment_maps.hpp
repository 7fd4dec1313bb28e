#pragma once

#include "scenes/cascaded-shadows/shadow_maps.hpp"
#include "techniques/shadows/moment_maps.hpp"
