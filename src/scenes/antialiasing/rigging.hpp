#pragma once

#include "content/fairground/fairground.hpp"
#include "scene/scene_pipeline.hpp"
#include "techniques/antialiasing/smooth_lines.hpp"

namespace vitrine::aa {

/// The lines of a stage: its cables in place of their rods, and its wireframe.
class Rigging {
public:
    /// Those that stand still, and then those of each instance. Needs no GL.
    void use(std::vector<std::vector<fairground::Cable>> cables) { cables_ = std::move(cables); }

    void showRods(World& world, bool shown) const;
    /// After the stage has been shaded.
    void draw(Frame& frame, ScenePipeline& pipeline, const GBuffer& surfaces, const LineStyle& style,
              bool withWireframe);

private:
    std::vector<std::vector<fairground::Cable>> cables_;
    std::vector<SmoothLines> bodies_;
    std::optional<SmoothLines> wireframe_;
    double wireframeTime_ = 0.0;
};

} // namespace vitrine::aa
