#pragma once

#include "render/frame.hpp"
#include "scene/buffer_painter.hpp"
