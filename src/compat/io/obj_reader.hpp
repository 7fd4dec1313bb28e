#pragma once

#include "io/model/obj_reader.hpp"
#include "released_names.hpp"
