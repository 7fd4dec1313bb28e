#pragma once

#include "released_names.hpp"
#include "techniques/terrain/height_field.hpp"
