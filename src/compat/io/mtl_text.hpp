#pragma once

#include "io/model/mtl_reader.hpp"
#include "released_names.hpp"
