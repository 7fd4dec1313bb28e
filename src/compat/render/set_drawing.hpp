#pragma once

#include "gpu/drawables.hpp"
#include "render/frame.hpp"
#include "render/set.hpp"

namespace vitrine {
template <class Visit>
void forEachMover(const View& view, double time, const gl::Pass& pass, Set& set, const Visit& visit) {
    auto mover = set.instances().begin();
    forEachMovingGroup(view, time, pass, set, [&](const DrawGroup&, const glm::mat4& toClip, glm::vec3 eye) {
        GpuModel model(const_cast<World&>((mover++)->body)); // NOLINT(*-const-cast): the set is not const
        visit(model, toClip, eye);
    });
}

template <class Draw>
void forEachVisiblePart(const View& view, double time, const gl::Pass& pass, Set& set, const Draw& draw) {
    const auto visit = [&](GpuModel& model, const glm::mat4& modelToClip, glm::vec3 eye) {
        for (const Part* part : model.visibleParts(modelToClip, eye)) {
            draw(model, *part);
        }
    };
    visit(set.gpu(), view.worldToClip(), view.camera.pose.eye);
    forEachMover(view, time, pass, set, visit);
}

template <class Draw>
void forEachVisiblePart(const Frame& frame, const gl::Pass& pass, Set& set, const Draw& draw) {
    forEachVisiblePart(frame.view(), frame.time(), pass, set, draw);
}
} // namespace vitrine
