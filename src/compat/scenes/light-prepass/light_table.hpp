#pragma once

#include "render/frame.hpp"
#include "scenes/light-prepass/light.hpp"
#include "techniques/lights/light_table.hpp"
