#pragma once

#include "scenes/reflections/caustics.hpp"
#include "scenes/reflections/planar_mirror.hpp"
#include "techniques/reflections/renderer.hpp"
