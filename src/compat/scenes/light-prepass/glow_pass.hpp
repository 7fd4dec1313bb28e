#pragma once

#include "render/frame.hpp"
#include "techniques/lights/glow_pass.hpp"
