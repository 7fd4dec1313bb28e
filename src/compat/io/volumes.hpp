#pragma once

#include "io/volume/volumes.hpp"
#include "released_names.hpp"
