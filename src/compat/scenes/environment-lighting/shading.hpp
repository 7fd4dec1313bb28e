#pragma once

#include "scenes/environment-lighting/environment.hpp"
#include "scenes/environment-lighting/shadow_maps.hpp"
#include "scenes/environment-lighting/stand_ins.hpp"
#include "scenes/environment-lighting/subject.hpp"
#include "techniques/environment/shading.hpp"
