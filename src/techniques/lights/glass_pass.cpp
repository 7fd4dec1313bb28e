#include "techniques/lights/glass_pass.hpp"

#include "gpu/gbuffer.hpp"

#include "shaders/light-prepass/glass_uniforms.glsl"
#include "shaders/light-prepass/light_grid_uniforms.glsl"

namespace vitrine::light_prepass {
namespace {

void drawLitBy(const gl::Pass& pass, glm::ivec2 list, const std::function<void()>& drawBothSides) {
    pass.uniforms(glsl::GlassUniforms{.list = list});
    pass.drawInTiles(gl::Loops(2 * (list.y - list.x)), drawBothSides);
}

} // namespace

glm::ivec2 GlassPass::listLights(const Bounds& bounds, const LightTable& lights, KeptLights kept) {
    const std::size_t start = listed_.size();
    for (std::size_t light = 0; light < lights.entries().size(); ++light) {
        const Sphere reached = lights.given()[lights.origins()[light]].bounds();
        if (kept == KeptLights::All || bounds.distanceTo(reached.center) < reached.radius) {
            listed_.push_back(static_cast<int>(light));
        }
    }
    listed_.push_back(lights.count()); // The black light, as no list may be empty.
    return {start, listed_.size()};
}

void GlassPass::bindLists(const gl::Pass& pass, const LightTable& lights) {
    pool_.upload(listed_);
    pool_.bind(pass, unit::listPool);
    lights.bind(pass);
    // The shaders declare the grid's block, which must be backed though it is not read.
    pass.uniforms(glsl::LightGridUniforms{}, gl::UniformSlot::LightGrid);
}

void GlassPass::draw(Frame& frame, const DrawGroup& glass, const LightTable& lights, const gl::Texture& depth,
                     KeptLights kept) {
    const auto pass =
        frame.pass({"shading/glass", "Blends the glass from back to front, each piece with the lights that reach it"},
                   blendingState(frame.target(), depth));
    const Camera& camera = frame.view().camera;
    listed_.clear();
    objects_.clear();
    for (const DrawCall* call : glass.visible(frame.view().worldToClip(), camera.pose.eye)) {
        objects_.emplace_back(call, listLights(call->bounds, lights, kept));
    }
    std::ranges::sort(objects_, std::greater(), [&](const auto& object) {
        return glm::distance(object.first->bounds.center(), camera.pose.eye);
    });
    bindLists(pass.program(program_), lights);
    for (const auto& [call, list] : objects_) {
        drawLitBy(pass, list, [&, pane = PlacedCall{call}] {
            pane.draw(pass, Faces::Back);
            pane.draw(pass);
        });
    }
}

void GlassPass::drawBlended(Frame& frame, const LitGeometry& subject, const gl::Texture& depth, KeptLights kept) {
    if (!subject.drawables.hasMaterial(&Material::blended)) {
        return;
    }
    const auto pass = frame.pass({"shading/blended", "Blends see-through surfaces, each with the lights that reach it"},
                                 blendingState(frame.target(), depth));
    const CallQuery query{.time = frame.time(), .view = &frame.view()};
    listed_.clear();
    lists_.clear();
    forEachBlended(pass, subject.drawables, query,
                   [&](const PlacedCall& call) { lists_.push_back(listLights(call.bounds(), subject.lights, kept)); });
    bindLists(pass, subject.lights);
    std::size_t next = 0;
    forEachBlended(pass, subject.drawables, query, [&](const PlacedCall& call) {
        call.use(pass, blendedProgram_, {{"MODEL", subject.shadingOf(call)}, {"SOURCE", 3}});
        drawLitBy(pass, lists_[next++], [&] { call.drawFarSideFirst(pass); });
    });
}

} // namespace vitrine::light_prepass
