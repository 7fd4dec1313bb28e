#pragma once

#include "render/view.hpp"
#include "techniques/camera/lens.hpp"
