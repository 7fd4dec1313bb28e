#pragma once

#include "released_names.hpp"
#include "techniques/reflections/optics.hpp"
