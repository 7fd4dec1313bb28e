#pragma once

#include "io/model/mtl_text.hpp"
#include "released_names.hpp"
