#pragma once

#include "core/asset.hpp"

#include <span>

namespace vitrine::geometry {

/// Gives each body the range that holds it at these times, which are in order, and on the way from one to the next.
/// Throws InputError if a body's place is not finite.
void measureRanges(std::span<Asset::Body> bodies, std::span<const double> times);

} // namespace vitrine::geometry
