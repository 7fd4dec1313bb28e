#pragma once

#include "released_names.hpp"
#include "techniques/environment/shader_maths.hpp"
