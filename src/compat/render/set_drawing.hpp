#pragma once

#include "gpu/drawables.hpp"
#include "render/frame.hpp"
#include "render/set.hpp"
