#pragma once

#include "released_names.hpp"
#include "techniques/particles/quad_batch.hpp"
