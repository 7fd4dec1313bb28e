#pragma once

#include "render/frame.hpp"
#include "techniques/camera/surround.hpp"
