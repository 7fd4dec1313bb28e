#pragma once

#include "render/frame.hpp"
#include "techniques/ao/bilateral_blur.hpp"
