#pragma once

#include "content/city/site.hpp"
#include "scenes/culling/town/kit.hpp"
#include "scenes/culling/world.hpp"

namespace vitrine::culling::streets {
using Site = Plot;
} // namespace vitrine::culling::streets
