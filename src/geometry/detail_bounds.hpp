#pragma once

#include "core/asset.hpp"

namespace vitrine::geometry {

struct DetailBounds {
    Bounds all;    ///< Of what is drawn, at a dozen moments of its clip.
    Bounds detail; ///< The same, unless there are outliers.

    [[nodiscard]] bool hasOutliers() const { return detail.min != all.min || detail.max != all.max; }
};

/// Finds where a model's triangles are, apart from outliers: a few stray ones that more than double its size, or a
/// ground or backdrop that is over ten times as large as the rest.
[[nodiscard]] DetailBounds findDetail(const Asset& asset);

} // namespace vitrine::geometry
