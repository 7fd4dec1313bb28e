#pragma once

#include "techniques/environment/shaded_view.hpp"

namespace vitrine::environment {

/// The visible surfaces at half size, on which soft shadows are worked out.
class Receivers {
public:
    /// Fills in the uniforms that find a pixel of the shaded view in them.
    void draw(Frame& frame, const ShadedView& shaded, glsl::EnvironmentUniforms& uniforms);

    /// The state of a pass that writes `targets` wherever there is a surface.
    [[nodiscard]] gl::PassState over(const gl::ColorTargets& targets) const;
    /// The same for one of several passes that add up.
    [[nodiscard]] gl::PassState summing(const gl::ColorTargets& targets, bool first) const;

    [[nodiscard]] Size size() const { return depth.size(); }

    /// Shaders that include receiver.glsl take these on units 0 to 2. The half-size view stays bound after draw.
    gl::Texture depth;
    gl::Texture finish;
    gl::Texture face;

private:
    gl::Program program_{"common/surface.vert", "environment-lighting/receivers.frag"};
};

} // namespace vitrine::environment
