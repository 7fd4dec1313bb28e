#pragma once

#include "render/gbuffer.hpp"
#include "render/spot_shadow.hpp"
#include "scenes/indirect-light/gpu_tracer.hpp"
#include "scenes/indirect-light/point_lights.hpp"
#include "techniques/indirect/inputs.hpp"

namespace vitrine::indirect {
struct Subject {
    Set& set;
    const GBuffer& surfaces;
    const GpuTracer& tracer;
    SpotLight spot;
    const PointLights* emitters = nullptr;

    operator Inputs() const { return {set, surfaces, tracer, spot, emitters}; } // NOLINT(*-explicit-*)
    [[nodiscard]] float size() const { return Inputs(*this).size(); }
    [[nodiscard]] View lightView(int side) const { return Inputs(*this).lightView(side); }
};
} // namespace vitrine::indirect
