#pragma once

#include "measure/comparison.hpp"

#include <string>

namespace vitrine::measure {

/// What a side is, in two lines.
struct SideLabel {
    std::string title;
    std::string detail;
};

[[nodiscard]] std::string metricsLine(const Metrics& metrics);

/// Side A, side B, their absolute error and their FLIP map in a row, with legends.
[[nodiscard]] ByteImage comparisonSheet(const Comparison& comparison, const std::array<SideLabel, 2>& labels);

/// Two RGB pictures, untouched, over a strip with their titles. The second is brought to the size of the first.
[[nodiscard]] ByteImage sideBySide(const std::array<ByteImage, 2>& pictures, const std::array<SideLabel, 2>& labels);

} // namespace vitrine::measure
