#include "techniques/shadows/shadow_casters.hpp"

#include "gl/draw_state.hpp"
#include "gl/std140.hpp"
#include "shaders/common/shadow_caster_uniforms.glsl"

#include <algorithm>

namespace vitrine {
namespace {

/// The box is open towards the light.
bool canShade(const LightBox& caster, const LightBox& box) {
    const glm::vec3 apart = box.center - caster.center;
    const glm::vec3 reach = box.halfSize + caster.halfSize;
    return std::abs(apart.x) <= reach.x && std::abs(apart.y) <= reach.y && apart.z <= reach.z;
}

bool isNeeded(const LightBox& caster, const LightBox& box, const CasterOptions& options) {
    const auto isOutside = [&caster](glm::vec4 plane) {
        const glm::vec3 normal(plane);
        return glm::dot(normal, caster.center) + glm::dot(glm::abs(normal), caster.halfSize) + plane.w < 0.0F;
    };
    const auto isWithin = [&caster](const LightBox& hole) {
        const glm::vec3 margin = hole.halfSize - caster.halfSize - glm::abs(hole.center - caster.center);
        return margin.x > 0.0F && margin.y > 0.0F;
    };
    return canShade(caster, box) && std::ranges::none_of(options.planes, isOutside) &&
           !(options.hole && isWithin(*options.hole));
}

} // namespace

CasterWork ShadowCasters::draw(const gl::Pass& pass, const Drawables& drawables, double time, const LightSpace& space,
                               const LightBox& box, const CasterOptions& options) const {
    CasterWork work;
    const auto drawBody = [&](const DrawGroup& body, const glm::mat4& placement) {
        const glm::mat4 toLight = space.worldToLight() * placement;
        pass.uniforms(glsl::ShadowCasterUniforms{.modelToClip = space.worldToClip(box) * placement});
        // Solid surfaces go first: they need no texture, and hide cut-outs from the depth test.
        for (const bool cutout : {false, true}) {
            pass.program(program_, {{"CUTOUT", cutout}, {"MIPMAPPED", options.mipmappedCutouts}});
            for (const DrawCall& call : body.calls) {
                if (call.material->cutout == cutout &&
                    (!options.cull || isNeeded(LightBox::around(call.bounds, toLight), box, options))) {
                    call.drawShape(pass, !options.sunnyGround && call.ground ? Faces::Back : options.faces);
                    work.triangles += call.triangles;
                    ++work.draws;
                }
            }
        }
    };
    if (options.casters != Casters::Moving) {
        drawBody(drawables.still, glm::mat4(1.0F));
    }
    if (options.casters == Casters::Still) {
        return work;
    }
    for (const MovingGroup& group : drawables.moving) {
        drawBody(group.body, group.placementAt(time));
    }
    if (const std::optional<CustomDrawable>& custom = drawables.custom) {
        gl::setFaces(pass, gl::DrawnFaces::Both);
        work.triangles += custom->drawDepth(pass, space.worldToClip(box));
        ++work.draws;
    }
    return work;
}

} // namespace vitrine
