#pragma once

#include "gpu/tone_mapper.hpp"
#include "released_names.hpp"
