#pragma once

#include "scenes/terrain/ground.hpp"
#include "techniques/terrain/edits.hpp"
