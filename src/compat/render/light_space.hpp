#pragma once

#include "render/set.hpp"
#include "techniques/shadows/light_space.hpp"
