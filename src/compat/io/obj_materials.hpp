#pragma once

#include "io/model/obj_materials.hpp"
#include "released_names.hpp"
