#pragma once

#include "scenes/environment-lighting/subject.hpp"
#include "techniques/environment/receivers.hpp"
