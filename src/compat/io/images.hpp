#pragma once

#include "io/image/images.hpp"
#include "released_names.hpp"
