#pragma once

#include "io/model/wavefront_text.hpp"
#include "released_names.hpp"
