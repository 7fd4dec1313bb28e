#pragma once

#include "gl/fence.hpp"
#include "gpu/frame.hpp"
#include "techniques/culling/draw_list.hpp"
#include "techniques/culling/object_renderer.hpp"
#include "techniques/culling/viewpoint.hpp"

namespace vitrine::culling {

struct HiZSettings {
    /// An object that has only now come into view is drawn in the first phase if its radius is this fraction of its
    /// distance. Without such guesses, all that lies behind it is drawn after a cut or a quick turn.
    float occluderSize = 0.03F;
};

/// Two-phase occlusion culling in compute shaders (Haar and Aaltonen 2015). The first phase selects what was visible in
/// the last frame. Once that is drawn and its depth is a pyramid, the second tests everything, and selects what is
/// visible but not yet drawn. Both write instances and draw commands that the CPU never sees.
class HiZ {
public:
    /// The list must outlive it, and gets what is selected.
    HiZ(const GpuObjects& gpu, const DrawList& selected);

    void selectEarly(Frame& frame, const Viewpoint& viewpoint, const HiZSettings& settings);
    void selectLate(Frame& frame, const gl::Texture& pyramid);

    enum class Phase { Early, Late };
    /// One multi-draw for each style.
    void draw(const gl::Pass& pass, ObjectRenderer& painter, Phase phase) const;

    /// Sets the counts of objects and triangles. Unless the frame must be complete, they are the newest that have
    /// arrived, which no frame waits for.
    void count(const Frame& frame, Work& work);

private:
    void select(const gl::Pass& pass, Phase phase) const;

    const GpuObjects& gpu_;
    const DrawList& selected_;
    Viewpoint viewpoint_;
    Frustum lastFrustum_;
    HiZSettings settings_;
    std::uint32_t stamp_ = 1;
    std::uint32_t clusterCount_ = 0;

    gl::Buffer clusters_;
    gl::Buffer survivors_; ///< The size of a dispatch, then the clusters that it is for.
    gl::Buffer stamps_;
    gl::Buffer emptyCommands_;
    gl::Buffer commands_; ///< One for each shape in the first phase, then as many for the second.
    gl::Buffer instances_;
    gl::Buffer report_;
    gl::Fence reported_;
    std::vector<gl::DrawCommand> lastReport_;
    gl::Program clusterProgram_{"culling/clusters.comp"};
    gl::Program objectProgram_{"culling/objects.comp"};
};

} // namespace vitrine::culling
