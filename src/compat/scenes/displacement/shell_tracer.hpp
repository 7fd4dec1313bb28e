#pragma once

#include "scenes/displacement/panel_tracer.hpp"
#include "scenes/displacement/patch_surface.hpp"
#include "techniques/displacement/shell_tracer.hpp"
