#pragma once

#include "render/frame.hpp"
#include "scenes/culling/draw_list.hpp"
#include "scenes/culling/painter.hpp"
#include "scenes/culling/viewpoint.hpp"
#include "techniques/culling/visibility/hi_z.hpp"
