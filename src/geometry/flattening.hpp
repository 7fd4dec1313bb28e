#pragma once

#include "core/asset.hpp"

#include <span>

namespace vitrine::geometry {

/// All of an asset at one moment, as one model. Throws InputError beyond limits::triangles.
[[nodiscard]] std::shared_ptr<const Model> flattened(const Asset& asset, double seconds);

/// Calls `visit` with each model of an asset in its pose at one moment, and all the places where it stands.
void forEachPosed(const Asset& asset, double seconds,
                  const std::function<void(const Model&, std::span<const glm::mat4> places)>& visit);

struct Extent {
    Bounds bounds;
    std::optional<double> area;
};

/// Of every triangle that is drawn at one moment. Beyond twice limits::triangles there is no area, and the bounds are
/// those of the instances' boxes.
[[nodiscard]] Extent extentOf(const Asset& asset, double seconds);

} // namespace vitrine::geometry
