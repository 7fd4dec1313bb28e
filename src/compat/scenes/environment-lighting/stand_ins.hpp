#pragma once

#include "scenes/environment-lighting/looks.hpp"
#include "techniques/environment/stand_ins.hpp"
