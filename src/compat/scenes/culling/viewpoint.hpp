#pragma once

#include "render/view.hpp"
#include "scenes/culling/world.hpp"
#include "techniques/culling/viewpoint.hpp"
