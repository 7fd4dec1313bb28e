#pragma once

#include "io/image/panorama_formats.hpp"
#include "released_names.hpp"
