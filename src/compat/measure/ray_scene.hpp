#pragma once

#include "reference/ray_scene.hpp"
#include "released_names.hpp"
