#pragma once

#include "io/volume/volume_files.hpp"
#include "released_names.hpp"
