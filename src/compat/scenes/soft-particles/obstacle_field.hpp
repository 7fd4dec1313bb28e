#pragma once

#include "released_names.hpp"
#include "techniques/particles/obstacle_field.hpp"
