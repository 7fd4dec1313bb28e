#pragma once

#include "render/frame.hpp"
#include "render/set.hpp"
#include "techniques/shadows/spot_shadow.hpp"
