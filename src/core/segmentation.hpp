#pragma once

#include "core/volume.hpp"

/// Label maps: volumes whose values name regions.
namespace vitrine {

inline constexpr std::size_t maxLabels = 4096;

/// Its values above 0, each with a colour of its own. Empty unless all are whole, none is negative, and they are at
/// most maxLabels.
[[nodiscard]] std::vector<Label> labelsIn(const Volume& volume);

/// Whether it has several labels that fill regions, which neither noise nor the steps of a smooth field do.
[[nodiscard]] bool looksLikeLabelMap(const Volume& volume);

/// 1 where the value is at least `iso`, and 0 elsewhere.
[[nodiscard]] Volume maskOf(const Volume& volume, float iso);

} // namespace vitrine
