#pragma once

#include "io/height/height_maps.hpp"
#include "scene/parameters.hpp"

namespace vitrine {

/// How a height map is read, for a scene that takes one. They join the present group.
void declareHeightOptions(Parameters& parameters, io::HeightOptions& options);

} // namespace vitrine
