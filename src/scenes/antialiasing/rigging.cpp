#include "scenes/antialiasing/rigging.hpp"

namespace vitrine::aa {
namespace {

std::vector<Line> linesOf(std::span<const fairground::Cable> cables) {
    std::vector<Line> lines;
    for (const fairground::Cable& cable : cables) {
        lines.push_back(
            {.from = cable.from, .radius = cable.radius, .to = cable.to, .color = cable.color, .lit = 1.0F});
    }
    return lines;
}

} // namespace

void Rigging::showRods(World& world, bool shown) const {
    // A user's material may have any name.
    const std::string_view hidden = shown || cables_.empty() ? "" : fairground::cableMaterial;
    world.hide(hidden);
}

void Rigging::draw(Frame& frame, ScenePipeline& pipeline, const GBuffer& surfaces, const LineStyle& style,
                   bool withWireframe) {
    while (bodies_.size() < cables_.size()) {
        bodies_.emplace_back(linesOf(cables_[bodies_.size()]));
    }
    const std::shared_ptr<const Asset>& asset = pipeline.world().contentInfo().asset;
    const double moment = asset && asset->period() > 0.0 ? frame.time() : 0.0;
    if (withWireframe && (std::exchange(wireframeTime_, moment) != moment || !wireframe_)) {
        wireframe_.emplace(wireframeOf(pipeline.world().flattened(moment).model().mesh, {0.01F, 0.015F, 0.04F}));
    }

    const auto pass = frame.pass({"aa/lines", "Draws cables as widened lines with their exact coverage"},
                                 SmoothLines::over(frame, surfaces.depth));
    const glm::mat4 still(1.0F);
    frame.count("lines", 0.0);
    for (std::size_t body = 0; body < bodies_.size(); ++body) {
        bodies_[body].draw(pass, body == 0 ? still : pipeline.world().instances()[body - 1].placementAt(frame.time()),
                           style, pipeline.sky().light());
        frame.count("lines", bodies_[body].count());
    }
    if (withWireframe && wireframe_) {
        // Far enough that the side of a line clears a surface seen at 70 degrees.
        LineStyle lifted = style;
        lifted.lift = std::min(1.4F * (style.width + style.softness) * frame.view().uniforms(0.0).rayScale, 0.05F);
        wireframe_->draw(pass, still, lifted, pipeline.sky().light());
        frame.count("lines", wireframe_->count());
    }
}

} // namespace vitrine::aa
