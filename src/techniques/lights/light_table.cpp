#include "techniques/lights/light_table.hpp"

namespace vitrine::light_prepass {
namespace {

/// `halfExtent` is the view's at unit depth.
bool reachesIntoView(const Sphere& bounds, glm::vec2 halfExtent) {
    const glm::vec2 outside = glm::abs(glm::vec2(bounds.center)) + halfExtent * bounds.center.z;
    const glm::vec2 allowed = bounds.radius * glm::sqrt(1.0F + halfExtent * halfExtent);
    return bounds.center.z < bounds.radius && glm::all(glm::lessThan(outside, allowed));
}

glm::vec4 coneOf(const Light& light, const glm::mat3& worldToView) {
    return light.isSpot() ? -glm::vec4(worldToView * light.axis, light.coneCosine) / (1.0F - light.coneCosine)
                          : glm::vec4(0.0F, 0.0F, 0.0F, 1.0F);
}

} // namespace

void LightTable::update(Frame& frame, std::span<const Light> lights, const Illumination& illumination,
                        const MoonMap& moon, KeptLights kept) {
    const auto pass = frame.pass({"lighting/upload", "Puts the lights into view space, and uploads them"});
    const View& view = frame.view();
    const glm::mat3 turn = glm::transpose(view.camera.axes());
    const auto toView = [&](glm::vec3 point) { return turn * (point - view.camera.pose.eye); };
    // A jittered sample can fall a little outside the picture.
    const glm::vec2 halfExtent = view.camera.halfExtent(view.size.aspect()) * (1.0F + 1.0F / view.size.vec());

    given_ = lights;
    entries_.clear();
    origins_.clear();
    for (std::size_t index = 0; index < lights.size(); ++index) {
        const Light& light = lights[index];
        Sphere bounds = light.bounds();
        bounds.center = toView(bounds.center);
        if (light.reach > 0.0F && (kept == KeptLights::All || reachesIntoView(bounds, halfExtent))) {
            entries_.push_back({.place = {toView(light.position), 1.0F / light.reach},
                                .color = {light.color, light.shininess * illumination.shininess},
                                .cone = coneOf(light, turn),
                                .bounds = bounds});
            origins_.push_back(index);
        }
    }
    // One unit behind the eye, with half that reach.
    entries_.push_back({.place = {0.0F, 0.0F, 1.0F, 2.0F}, .color = glm::vec4(0.0F), .cone = coneOf({}, turn)});
    texels_.reserve((lights.size() + 1) * sizeof(Entry));
    texels_.upload(entries_);

    moonMap_ = moon.depth;
    if (comparing_.name() == 0) {
        comparing_ = gl::Sampler(gl::Filter::DepthTest, gl::Wrap::Clamp);
    }
    uniforms_ = {.viewToMoonMap = moon.worldToMap * view.viewToWorld(),
                 .towardMoon = turn * glm::normalize(illumination.towardMoon),
                 .moonColor = illumination.moonlight * illumination.moonColor,
                 .up = turn[1],
                 .skyColor = illumination.ambient * illumination.skyColor,
                 .groundColor = illumination.ambient * illumination.groundColor,
                 .falloff = {illumination.linearFalloff, illumination.quadraticFalloff},
                 .moonOffset = 1.5F * moon.texelWidth,
                 .shininess = illumination.shininess,
                 .gloss = illumination.gloss,
                 .skinRollOff = illumination.skinRollOff,
                 .minnaertPower = illumination.minnaertPower,
                 .count = count()};
    frame.count("lights", static_cast<double>(lights.size()));
    frame.count("lights-uploaded", count());
}

void LightTable::bind(const gl::Pass& pass) const {
    texels_.bind(pass, unit::lights);
    pass.textures({*moonMap_}, unit::moonMap)
        .sampler(unit::moonMap, comparing_)
        .uniforms(uniforms_, gl::UniformSlot::Lights);
}

} // namespace vitrine::light_prepass
