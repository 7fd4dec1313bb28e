#pragma once

#include "scenes/displacement/relief.hpp"
#include "techniques/displacement/relief_baker.hpp"
