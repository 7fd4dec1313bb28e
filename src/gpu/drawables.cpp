#include "gpu/drawables.hpp"

#include "gl/draw_state.hpp"
#include "shaders/common/material_uniforms.glsl"

#include <algorithm>

namespace vitrine {
namespace {

void cullFor(const gl::Pass& pass, const Material& material, Faces faces) {
    const bool both = faces == Faces::Both || (faces == Faces::OfMaterial && material.twoSided);
    const gl::DrawnFaces oneSide = faces == Faces::Back ? gl::DrawnFaces::Back : gl::DrawnFaces::Front;
    gl::setFaces(pass, both ? gl::DrawnFaces::Both : oneSide);
}

} // namespace

const Material& plainMaterial() {
    static const Material plain;
    return plain;
}

void DrawCall::draw(const gl::Pass& pass, Faces faces) const {
    pass.uniforms(glsl::MaterialUniforms{.baseColor = material->baseColor,
                                         .roughness = material->roughness,
                                         .emission = material->emission,
                                         .metallic = material->metallic,
                                         .translucency = material->translucency},
                  gl::UniformSlot::Draw);
    cullFor(pass, *material, faces);
    submit(pass, DrawNeeds::Surface);
}

void DrawCall::drawShape(const gl::Pass& pass, Faces faces) const {
    cullFor(pass, *material, faces);
    submit(pass, DrawNeeds::Shape);
}

void DrawGroup::add(DrawCall call) {
    bounds.merge(call.bounds);
    calls.push_back(std::move(call));
}

std::span<const DrawCall* const> DrawGroup::visible(const glm::mat4& toClip, glm::vec3 eye) const {
    visible_.clear();
    visible_.reserve(calls.size());
    for (const DrawCall& call : calls) {
        if (!call.hidden && call.bounds.mayBeSeenBy(toClip)) {
            visible_.push_back(&call);
        }
    }
    // By the far corner, which leaves floors and walls until after what stands in front of them.
    std::ranges::sort(visible_, {},
                      [eye](const DrawCall* call) { return std::pair(call->bounds.farthestFrom(eye), call); });
    return visible_;
}

Bounds Drawables::bounds() const {
    Bounds all = still.bounds;
    for (const MovingGroup& group : moving) {
        all.merge(group.range);
    }
    return all.min.x > all.max.x && custom ? custom->bounds : all;
}

} // namespace vitrine
