#pragma once

#include "io/image/lettering.hpp"
#include "released_names.hpp"
