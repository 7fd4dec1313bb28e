#pragma once

#include "content/city/streets.hpp"
#include "scenes/culling/route.hpp"
#include "scenes/culling/world.hpp"
