#pragma once

#include "render/frame.hpp"
#include "techniques/isosurface/field.hpp"
