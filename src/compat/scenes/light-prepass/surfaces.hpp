#pragma once

#include "scenes/light-prepass/subject.hpp"
#include "techniques/lights/surfaces.hpp"
