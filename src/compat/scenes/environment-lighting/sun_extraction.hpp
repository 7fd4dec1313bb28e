#pragma once

#include "released_names.hpp"
#include "techniques/environment/sun_extraction.hpp"
