#pragma once

#include "render/gbuffer.hpp"
#include "scenes/ssao/bilateral_blur.hpp"
#include "scenes/ssao/depth_pyramid.hpp"
#include "techniques/ao/hbao.hpp"
