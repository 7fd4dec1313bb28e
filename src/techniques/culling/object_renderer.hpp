#pragma once

#include "techniques/culling/submission/submitter.hpp"

namespace vitrine::culling {

/// What a pass wants of the objects that it draws.
enum class Output {
    Surfaces, ///< The G-buffer, through the view's uniforms.
    Labels,   ///< The same, and in a fifth target each object's id plus one.
    Plan,     ///< Albedo and shading normal, through the matrix of common/shadow_caster_uniforms.glsl.
    Depth,    ///< Depth alone, through that matrix.
    Emission, ///< What their own materials emit, through the view's uniforms. Other objects are left out.
};

/// The render queue: sorts objects by style, sets each style's state and hands them to a submitter.
class ObjectRenderer {
public:
    /// Both must outlive it.
    ObjectRenderer(const GpuObjects& gpu, Submitter& submitter, Output output)
        : gpu_(gpu), submitter_(&submitter), output_(output) {}

    /// Starts a frame's count of work and its list of what was drawn.
    void begin(Submitter& submitter, Output output);

    /// Reorders the draws.
    void draw(const gl::Pass& pass, std::span<Draw> draws);

    /// For draws that come from elsewhere: sets a style's state and calls `submit`, unless the output has no use for
    /// it.
    void drawStyle(const gl::Pass& pass, std::uint32_t style, Source source, const std::function<void()>& submit) const;

    /// Draws the objects that emit of those that another has drawn, in the same runs, so that they get the same levels.
    void drawEmittersOf(const gl::Pass& pass, const ObjectRenderer& other);

    [[nodiscard]] const GpuObjects& gpu() const { return gpu_; }
    [[nodiscard]] Work& work() { return work_; }
    [[nodiscard]] const std::vector<Draw>& drawn() const { return drawn_; }

    // As View has them.
    float anisotropy = 1.0F;
    float textureBias = 0.0F;

private:
    void useSharedMaps(const gl::Pass& pass, const Style& style, Source source) const;
    void drawOwnMaterial(const gl::Pass& pass, const Style& style, Source source,
                         const std::function<void()>& submit) const;

    const GpuObjects& gpu_;
    Submitter* submitter_;
    Output output_;
    Work work_;
    std::vector<Draw> drawn_;
    std::vector<Draw> emitters_;
    std::vector<std::size_t> emitterRuns_; ///< Their lengths.
    DrawSorter sorter_;
    gl::Program surfaceProgram_{"culling/surface.vert", "culling/surface.frag"};
    gl::Program depthProgram_{"culling/depth.vert", "culling/depth.frag"};
    gl::Program ownSurfaceProgram_{"culling/own_material.vert", "culling/own_material.frag"};
    gl::Program ownDepthProgram_{"culling/own_material.vert", "common/shadow_caster.frag"};
    gl::Program emissionProgram_{"culling/own_material.vert", "common/emission.frag"};
};

} // namespace vitrine::culling
