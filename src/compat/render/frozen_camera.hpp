#pragma once

#include "render/frame.hpp"
#include "scene/frozen_camera.hpp"
