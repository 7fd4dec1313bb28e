#pragma once

#include "reference/progressive_image.hpp"
#include "released_names.hpp"
