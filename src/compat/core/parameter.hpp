#pragma once

#include "released_names.hpp"
#include "scene/parameter.hpp"
