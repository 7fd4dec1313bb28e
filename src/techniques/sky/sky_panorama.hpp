#pragma once

#include "core/lights.hpp"
#include "core/panorama.hpp"

namespace vitrine {

/// A photographed sky, split into what a Sky lights with. The layout of the images is that of a Panorama.
struct SkyPanorama {
    FloatImage radiance; ///< What the eye sees, in three channels.
    Panorama rest;       ///< Without the sun. A few hundred texels wide are enough.
    SunLight sun;        ///< Black if it has none.
};

} // namespace vitrine
