#pragma once

#include "gpu/depth_reducer.hpp"
#include "gpu/gbuffer.hpp"
#include "techniques/culling/submission/submission.hpp"
#include "techniques/culling/visibility/chc.hpp"
#include "techniques/culling/visibility/chc_plus_plus.hpp"
#include "techniques/culling/visibility/hi_z.hpp"

namespace vitrine::culling {

enum class Visibility {
    None,
    Frustum,
    StopAndWait,
    Chc,
    ChcPlusPlus,
    HiZ,
    Reference, ///< None, and at full detail whatever the settings say.
};

struct RendererSettings {
    Visibility visibility = Visibility::HiZ;
    SubmissionSettings submission;
    QuerySettings queries;
    ChcPlusPlusSettings chcPlusPlus;
    HiZSettings hiZ;
    bool levelsOfDetail = true;
    float pixelError = 1.0F;

    [[nodiscard]] bool usesQueries() const {
        return visibility == Visibility::StopAndWait || visibility == Visibility::Chc ||
               visibility == Visibility::ChcPlusPlus;
    }
    /// Hierarchical Z with any other submission reads its lists back.
    [[nodiscard]] bool staysOnGpu() const {
        return visibility == Visibility::HiZ && submission.method == Submission::Indirect;
    }
};

/// Draws what may be visible of a world into a G-buffer, by any method of visibility with any of submission.
class Renderer {
public:
    /// It must outlive the renderer.
    explicit Renderer(const GpuObjects& gpu);

    /// Through the frame's view. With `labelled`, it fills `labels` too.
    const GBuffer& draw(Frame& frame, const RendererSettings& settings, bool labelled);

    /// Draws the same objects again, after the frame has been given another camera. The work is not counted.
    void redraw(Frame& frame);

    /// Adds to the frame's target what the objects that were last drawn emit. Only their own materials can.
    void drawEmission(Frame& frame);

    /// What the last frame chose its objects and their levels by.
    [[nodiscard]] const Viewpoint& viewpoint() const { return viewpoint_; }
    [[nodiscard]] const Work& work() const { return work_; }
    /// Uploads it first, if the CPU chose the objects.
    [[nodiscard]] const DrawList& drawList();
    /// Each pixel's object id plus one.
    [[nodiscard]] const gl::Texture& labels() const { return labels_; }
    [[nodiscard]] const gl::Texture& pyramid() const { return reducer_.pyramid(); }

    /// Off where nothing will read them, which saves a target.
    bool writesFaceNormals = true;
    /// On, the G-buffer has its auxiliary target, for occlusion maps.
    bool writesAuxiliary = false;

private:
    [[nodiscard]] gl::PassState targets(bool clear) const;
    void drawByQueries(Frame& frame, const Viewpoint& viewpoint);
    void drawByHiZ(Frame& frame, const Viewpoint& viewpoint);
    void drawPhase(const gl::Pass& pass, HiZ::Phase phase, glm::vec3 eye);

    const GpuObjects& gpu_;
    RendererSettings settings_;
    Viewpoint viewpoint_;
    bool labelled_ = false;
    std::unique_ptr<Submitter> submitter_;
    ObjectRenderer painter_;
    ObjectRenderer emissionPainter_;
    Work work_;
    std::vector<Draw> draws_;
    DrawList drawList_;
    GBuffer surfaces_;
    gl::Texture labels_;

    // Each is made when its method is first used.
    std::optional<QueryWalk> walk_;
    std::optional<Chc> chc_;
    std::optional<ChcPlusPlus> chcPlusPlus_;
    std::optional<HiZ> hiZ_;
    DepthReducer reducer_;
};

} // namespace vitrine::culling
