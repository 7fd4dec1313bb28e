#pragma once

#include "released_names.hpp"
#include "techniques/isosurface/case_table.hpp"
