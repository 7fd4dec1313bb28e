#pragma once

#include "io/volume/nrrd_header.hpp"
#include "released_names.hpp"
