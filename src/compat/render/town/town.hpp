#pragma once

#include "content/town/town.hpp"
#include "render/set.hpp"
