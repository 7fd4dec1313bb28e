#pragma once

#include "core/parameter.hpp"
#include "scene/json.hpp"
