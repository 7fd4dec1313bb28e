#pragma once

#include "techniques/lights/light_buffer.hpp"
#include "techniques/lights/surfaces.hpp"

namespace vitrine::light_prepass {

/// Decodes the renderers' buffers into values that mean something outside them.
class Inspector {
public:
    static void declare(Buffers& buffers);

    void exposeSurfaces(Frame& frame, const Surfaces& surfaces, const Bounds& bounds);
    void exposeLight(Frame& frame, const Surfaces& surfaces, const LightTable& lights, const LightBuffer& light);
    /// Exposes two targets, which the caller fills with diffuse and specular light.
    [[nodiscard]] gl::ColorTargets exposeLightTargets(Frame& frame);

    /// Makes counts of lights the frame's picture.
    void showHeat(Frame& frame, const gl::Texture& lightsPerPixel) const;

private:
    gl::Texture normals_;
    gl::Texture depth_;
    gl::Texture diffuse_;
    gl::Texture specular_;
    gl::Program surfacesProgram_ = gl::Program::fullscreen("light-prepass/inspect_surfaces.frag");
    gl::Program lightProgram_ = gl::Program::fullscreen("light-prepass/inspect_light.frag");
    gl::Program heatProgram_ = gl::Program::fullscreen("light-prepass/heat.frag");
};

} // namespace vitrine::light_prepass
