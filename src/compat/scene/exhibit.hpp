#pragma once

#include "render/display.hpp"
#include "scene/scene_instance.hpp"
