#pragma once

#include "render/view.hpp"
#include "scenes/displacement/patch_surface.hpp"
#include "scenes/displacement/relief_textures.hpp"
#include "techniques/displacement/tessellator.hpp"
