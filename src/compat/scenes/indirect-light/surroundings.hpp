#pragma once

#include "render/distance_map.hpp"
#include "scenes/indirect-light/subject.hpp"
#include "techniques/indirect/surroundings.hpp"
