#pragma once

#include "render/atmosphere.hpp"
#include "techniques/sky/sky_tables.hpp"
