#pragma once

#include "scenes/light-prepass/rgb_lighting.hpp"
#include "techniques/lights/deferred_renderer.hpp"
