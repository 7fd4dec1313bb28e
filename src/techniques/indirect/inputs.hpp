#pragma once

#include "geometry/flat_bvh.hpp"
#include "gpu/drawables.hpp"
#include "gpu/gbuffer.hpp"
#include "gpu/gpu_tracer.hpp"
#include "techniques/indirect/point_lights.hpp"
#include "techniques/shadows/spot_shadow.hpp"

#include <optional>

namespace vitrine::indirect {

/// What every method is given. The world stands still; the light may move.
struct Inputs {
    const Drawables& drawables;
    const GBuffer& surfaces;
    const GpuTracer& tracer;
    /// The light. Where emitters are, it has their flux, and stands in for them in methods that look from one point.
    SpotLight spot;
    const PointLights* emitters = nullptr;
    /// Where light is worth bouncing, in a world with far scenery that would leave the maps and voxels too coarse.
    std::optional<Bounds> region;

    [[nodiscard]] Bounds bounds() const { return region.value_or(drawables.bounds()); }
    [[nodiscard]] float size() const { return bounds().diagonal(); }
    [[nodiscard]] View lightView(int side) const { return viewFrom(spot, side, size()); }
};

} // namespace vitrine::indirect
