#pragma once

#include "measure/comparison.hpp"

namespace vitrine::measure {

/// A convention that another program may have the other way round.
enum class Mismatch { UpsideDown, Mirrored, Inverted };

/// Says so if side B is much more like side A once it is turned over, mirrored, or made its own negative.
[[nodiscard]] std::optional<Mismatch> findMismatch(const Comparison& comparison);

/// The end of a sentence about a file, with the likely cause.
[[nodiscard]] std::string_view explain(Mismatch mismatch);
/// For JSON.
[[nodiscard]] std::string_view keyOf(Mismatch mismatch);

} // namespace vitrine::measure
