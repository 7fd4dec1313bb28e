#pragma once

#include "render/frame.hpp"
#include "render/gpu_model.hpp"
#include "render/set.hpp"
#include "scenes/reflections/settings.hpp"
#include "scenes/reflections/showroom.hpp"
#include "techniques/reflections/context.hpp"
