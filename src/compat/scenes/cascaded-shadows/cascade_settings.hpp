#pragma once

#include "released_names.hpp"
#include "techniques/shadows/cascade_settings.hpp"
