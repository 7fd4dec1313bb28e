#pragma once

#include "gpu/placed_call.hpp"
#include "techniques/environment/looks.hpp"
#include "shaders/environment-lighting/environment_uniforms.glsl"
#include "shaders/environment-lighting/look_uniforms.glsl"

namespace vitrine::environment {

enum class Stage {
    Solid,      ///< What hides all behind it, the wholly covered parts of blended surfaces too.
    SeeThrough, ///< The rest of those, and walls that transmit. They are drawn over it, farthest first.
};

/// What is drawn, and through which camera.
struct ShadedView {
    using Visitor = std::function<void(const PlacedCall&, const Look&)>;

    const Drawables& drawables;
    const Looks& looks;
    View view;
    std::span<const Material* const> only; ///< If there are any, other materials are left out.
    Stage stage = Stage::Solid;

    /// Binds the view, and calls `draw` for each visible submesh of the stage.
    void forEachCall(const Frame& frame, const gl::Pass& pass, const Visitor& draw) const;

    /// Binds a submesh's look. Only the first of several draws that add up is `emitting`.
    void bindLook(const gl::Pass& pass, const Material& material, bool emitting) const;
};

} // namespace vitrine::environment
