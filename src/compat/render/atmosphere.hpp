#pragma once

#include "released_names.hpp"
#include "techniques/sky/atmosphere.hpp"
