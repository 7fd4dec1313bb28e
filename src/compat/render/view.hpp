#pragma once

#include "core/parameter.hpp"
#include "gpu/view.hpp"
