#pragma once

#include "gpu/gbuffer.hpp"
#include "pipeline/geometry_pass.hpp"
#include "render/frame.hpp"
#include "render/set.hpp"
