#pragma once

#include "content/mountains/erosion.hpp"
#include "released_names.hpp"
