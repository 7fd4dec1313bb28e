#pragma once

#include "core/image.hpp"

namespace vitrine::terrain {

/// Heights and lengths are in one unit.
struct Erosion {
    float cellSize = 1.0F;
    int rounds = 1;
    float incision = 0.1F;      ///< The fraction of its drop that a cell with no stream above it loses in a round.
    float largestStream = 1e9F; ///< In cells drained. Larger ones cut no faster: a coarser grid has made their valleys.
    float steepest = 1.0F;      ///< The slope at which rock gives way.
    float infill = 0.0F;        ///< The fraction of a gentle hollow that debris fills in a round.
    float baseLevel = 0.0F;     ///< Streams end here.
};

/// Cuts valleys by the stream power law, solved implicitly from the outlets upwards (Braun and Willett 2013), and lets
/// their sides collapse.
void erode(FloatImage& heights, const Erosion& erosion);

} // namespace vitrine::terrain
