#pragma once

#include "render/gbuffer.hpp"
#include "scenes/ssao/depth_pyramid.hpp"
#include "techniques/ao/gtao.hpp"
