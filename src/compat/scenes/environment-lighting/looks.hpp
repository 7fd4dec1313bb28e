#pragma once

#include "scenes/environment-lighting/coatings.hpp"
#include "scenes/environment-lighting/lobes.hpp"
#include "techniques/environment/looks.hpp"
