#pragma once

#include "techniques/indirect/gather_history.hpp"
#include "techniques/indirect/point_gather.hpp"
#include "shaders/indirect-light/photon_uniforms.glsl"

namespace vitrine::indirect {

struct InstantRadiositySettings {
    int lights = 128; ///< These two are rounded up to multiples of 16.
    int paths = 1024; ///< Paths times bounces is at most 65,536.
    int bounces = 8;
    int relaxations = 1;    ///< Times that the lights move to the middle of their photons.
    float threshold = 0.8F; ///< How near to a light's plane a receiver is taken to be, in radii of its patch.
    bool temporal = true;   ///< Other photons in each frame, and a running mean of their light.
    PointShadowSettings shadows;
};

/// Photons traced on the GPU are merged into virtual point lights (Keller 1997; Szécsi 2009).
class InstantRadiosityLighting {
public:
    /// What a still picture needs with `temporal`.
    static constexpr int settlingFrames = 6;

    GatheredLight compute(Frame& frame, const Inputs& inputs, const InstantRadiositySettings& settings,
                          const GridSettings& grid);

    /// Marks the last lights on the frame's picture.
    void showLights(Frame& frame, const GBuffer& surfaces) const;

    /// As PointLight records: every path's first photon, then every path's second, and so on.
    [[nodiscard]] const gl::Buffer& photons() const { return photons_.buffer(); }

private:
    void shoot(Frame& frame, const Inputs& inputs, const glsl::PhotonUniforms& uniforms);
    void merge(Frame& frame, const glsl::PhotonUniforms& uniforms, int relaxations);

    gl::TexelBuffer photons_{GL_RGBA32F};
    gl::TexelBuffer clusters_{GL_R32UI};
    PointLights lights_;
    PointGather gather_;
    GatherHistory history_;
    SpotLight lastSpot_;
    double lastTime_ = 0.0;
    gl::Program photonProgram_{"indirect-light/photons.comp"};
    gl::Program assignProgram_{"indirect-light/assign_photons.comp"};
    gl::Program moveProgram_{"indirect-light/move_centers.comp"};
    gl::Program markerProgram_{"indirect-light/show_lights.vert", "indirect-light/show_lights.frag"};
};

} // namespace vitrine::indirect
