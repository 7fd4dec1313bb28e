#pragma once

#include "released_names.hpp"
#include "techniques/lights/light.hpp"
