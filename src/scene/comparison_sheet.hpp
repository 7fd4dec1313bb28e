#pragma once

#include "scene/comparison.hpp"

namespace vitrine {

[[nodiscard]] std::string metricsLine(const measure::Metrics& metrics);

/// Side A, side B and their error in a row, with a legend. Each side is named by its values of the settings in
/// `versus`.
[[nodiscard]] ByteImage comparisonSheet(const std::array<Runner*, 2>& sides, const Comparison& comparison,
                                        std::span<const Assignment> versus, std::string_view buffer);

} // namespace vitrine
