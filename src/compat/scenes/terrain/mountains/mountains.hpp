#pragma once

#include "content/mountains/mountains.hpp"
#include "scenes/terrain/landscape.hpp"
