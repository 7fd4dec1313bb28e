#pragma once

#include "core/parameter.hpp"
#include "gpu/buffers.hpp"
