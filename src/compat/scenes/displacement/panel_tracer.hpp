#pragma once

#include "render/view.hpp"
#include "scenes/displacement/relief_textures.hpp"
#include "techniques/displacement/panel_tracer.hpp"
