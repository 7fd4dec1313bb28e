#pragma once

#include "io/build_info.hpp"
#include "released_names.hpp"
