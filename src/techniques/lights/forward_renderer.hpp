#pragma once

#include "techniques/lights/light_grid.hpp"
#include "techniques/lights/light_indices.hpp"
#include "techniques/lights/surfaces.hpp"

#include <variant>

namespace vitrine::light_prepass {

/// Forward shading after a depth pre-pass: each material's program sums the lights itself.
class ForwardRenderer {
public:
    struct EveryLight {};
    using Source = std::variant<EveryLight, const LightGrid*, const LightIndices*>;

    const gl::Texture& drawDepth(Frame& frame, const LitGeometry& subject);

    /// Draws into the frame's target. A grid must hold clusters.
    void shade(Frame& frame, const LitGeometry& subject, const Source& source) const;

    /// Draws the two sums of light instead, into the two targets.
    void inspect(Frame& frame, const LitGeometry& subject, const Source& source, const gl::ColorTargets& targets) const;

private:
    void draw(Frame& frame, const gl::Pass& pass, const LitGeometry& subject, const Source& source,
              bool inspecting) const;

    gl::Texture depth_;
    FirstPass firstPass_;
    gl::Program program_ = geometryProgram("light-prepass/forward.frag");
};

} // namespace vitrine::light_prepass
