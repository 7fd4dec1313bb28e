#pragma once

#include "scenes/light-prepass/light_buffer.hpp"
#include "scenes/light-prepass/surfaces.hpp"
#include "techniques/lights/material_pass.hpp"
