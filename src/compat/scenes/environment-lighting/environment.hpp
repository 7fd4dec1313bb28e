#pragma once

#include "render/frame.hpp"
#include "scenes/environment-lighting/harmonics.hpp"
#include "scenes/environment-lighting/lobes.hpp"
#include "scenes/environment-lighting/sun_extraction.hpp"
#include "techniques/environment/environment.hpp"
