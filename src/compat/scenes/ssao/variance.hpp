#pragma once

#include "render/frame.hpp"
#include "techniques/ao/variance.hpp"
