#pragma once

#include "scenes/indirect-light/gather_history.hpp"
#include "scenes/indirect-light/point_gather.hpp"
#include "techniques/indirect/instant_radiosity.hpp"
