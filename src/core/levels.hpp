#pragma once

#include "core/range.hpp"

#include <vector>

namespace vitrine {

/// How the values of a data set are spread, for a parameter that picks one of them.
struct Levels {
    float lowest = 0.0F;
    float highest = 1.0F;
    float suggested = 0.5F;
    std::vector<double> histogram; ///< Counts in even bins from lowest to highest. May be empty.
    Range<float> measured;         ///< Without any padding.
};

} // namespace vitrine
