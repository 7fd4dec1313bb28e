#include "techniques/environment/shaded_view.hpp"

namespace vitrine::environment {
namespace {

// Half a step of a byte from either end.
constexpr float leastCoverage = 0.002F;
constexpr float wholeCoverage = 0.998F;

glsl::EnvironmentLookUniforms uniformsOf(const Look& look) {
    if (const auto* rough = std::get_if<RoughLook>(&look)) {
        const RoughLook::Microfacets finish = rough->finish.value_or(RoughLook::Microfacets());
        return {.color = rough->color.value_or(glm::vec3(0.0F)),
                .recolor = rough->color ? 1.0F : 0.0F,
                .roughness = finish.roughness,
                .metallic = finish.metallic,
                .refinish = rough->finish ? 1.0F : 0.0F,
                .lobe = static_cast<int>(rough->lobe),
                .conserve = rough->conserveEnergy ? 1 : 0};
    }
    const GlassLook glass = std::holds_alternative<GlassLook>(look) ? std::get<GlassLook>(look) : GlassLook();
    return {.refinish = 1.0F,
            .index = glass.index,
            .ballRadius = glass.ballRadius,
            .refractsTwice = glass.refractsTwice ? 1 : 0};
}

} // namespace

void ShadedView::forEachCall(const Frame& frame, const gl::Pass& pass, const Visitor& draw) const {
    pass.uniforms(view.uniforms(frame.time()), gl::UniformSlot::View);
    const auto visit = [&](const PlacedCall& call) {
        if (only.empty() || std::ranges::count(only, &call.material()) > 0) {
            draw(call, looks.of(call.material()));
        }
    };
    if (stage == Stage::SeeThrough) {
        forEachFarthestFirst(
            pass, drawables, {.time = frame.time(), .view = &view},
            [this](const Material& material) { return looks.seesThrough(material); }, visit);
        return;
    }
    forEachVisible(view, frame.time(), pass, drawables, [&](const PlacedCall& call) {
        const Material& material = call.material();
        if (!looks.transmits(material) && (!material.blended || material.opacity >= wholeCoverage)) {
            visit(call);
        }
    });
}

void ShadedView::bindLook(const gl::Pass& pass, const Material& material, bool emitting) const {
    glsl::EnvironmentLookUniforms uniforms = uniformsOf(looks.of(material));
    uniforms.emits = emitting ? 1.0F : 0.0F;
    if (material.blended) {
        constexpr float noLimit = std::numeric_limits<float>::max();
        uniforms.leastOpacity = stage == Stage::Solid ? wholeCoverage : leastCoverage;
        uniforms.opacityLimit = stage == Stage::Solid || looks.transmits(material) ? noLimit : wholeCoverage;
    }
    pass.uniforms(uniforms);
}

} // namespace vitrine::environment
