#pragma once

#include "core/parameter.hpp"
#include "scene/parameters.hpp"
