#pragma once

#include "measure/bsdf.hpp"
#include "techniques/environment/lobes.hpp"
