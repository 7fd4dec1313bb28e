#pragma once

#include "io/model/obj_text.hpp"
#include "released_names.hpp"
