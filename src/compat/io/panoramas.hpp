#pragma once

#include "io/image/panoramas.hpp"
#include "released_names.hpp"
