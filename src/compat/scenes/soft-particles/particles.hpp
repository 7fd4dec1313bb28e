#pragma once

#include "released_names.hpp"
#include "techniques/particles/particles.hpp"
