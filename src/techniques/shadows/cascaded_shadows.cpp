#include "techniques/shadows/cascaded_shadows.hpp"

#include "gpu/placed_call.hpp"
#include "shaders/cascaded-shadows/cascade_uniforms.glsl"

#include <utility>

namespace vitrine::csm {
namespace {

glsl::CascadeUniforms lookupUniforms(const CascadeLayout& layout, const CascadeSettings& settings, const Frame& frame,
                                     Size textureSize) {
    const LightSpace& space = layout.space();
    const float depthScale = 0.5F / space.content.halfSize.z;
    const Camera& fitted = layout.view().camera;
    const auto side = static_cast<float>(settings.mapSide());
    constexpr float sharp = 1e6F; // The rate of a fade that is a step.
    glsl::CascadeUniforms uniforms{
        .viewToLight = space.worldToLight() * frame.view().viewToWorld(),
        .viewDepth = {-fitted.axes()[2] * space.axes, glm::dot(fitted.axes()[2], fitted.pose.eye)},
        .toStoredDepth = {depthScale, -space.content.bounds().min.z * depthScale},
        .toUv = 1.0F / textureSize.vec(),
        .exponents = warpExponents(settings.moments),
        .side = side,
        .usable = (0.5F * side) - layout.gutter(),
        .atlas = settings.storage == Storage::Atlas ? 1.0F : 0.0F,
        .edgeFade = 1.0F / std::max(settings.blend, 1.0F / sharp),
        .softness = settings.softness,
        .narrowestKernel = settings.kernel,
        .widestKernel = layout.kernelLimit(),
        .constantBias = settings.bias.constant,
        .normalOffset = settings.bias.normalOffset,
        .steepest = settings.bias.receiverPlane || settings.prefiltered() ? steepestReceiver : 0.0F,
        .sunTangent = std::tan(glm::radians(0.5F * settings.sunDegrees)),
        .widestRadius = widestPenumbraRadius,
        .rounding = settings.moments.halfFloats ? 1e-3F : 4e-7F,
        .bleedReduction = settings.moments.bleedReduction,
        // Steps of the golden ratio spread any run of frames evenly.
        .noiseTurn = settings.varyNoise ? glm::fract(0.618034F * static_cast<float>(frame.index() % 64)) : 0.0F,
        .blended = settings.blend > 0.0F ? 1 : 0,
        .count = settings.splits.cascades,
        .samples = settings.pcssSamples,
        .seamFix = static_cast<int>(settings.moments.seamFix)};

    for (int i = 0; std::cmp_less(i, maxCascades); ++i) {
        // Spare slots repeat the last cascade, so they never hold a point that it does not.
        const std::size_t index = std::min(static_cast<std::size_t>(i), layout.cascades().size() - 1);
        const Cascade& cascade = layout.cascades()[index];
        const glm::vec3 reach(uniforms.usable * cascade.texel, cascade.box.halfSize.z);
        for (int axis = 0; axis < 3; ++axis) {
            uniforms.centers[axis][i] = cascade.box.center[axis];
            uniforms.inverseReaches[axis][i] = 1.0F / reach[axis];
        }
        // The last cascade has nothing to fade into, and serves beyond its slice as far as it reaches.
        const bool last = index + 1 == layout.cascades().size();
        uniforms.depthFade[i] = last ? 0.0F : 1.0F / std::max(cascade.fadeDepth, cascade.slice.max / sharp);
        uniforms.depthFadeStart[i] = last ? 1.0F : cascade.slice.max * uniforms.depthFade[i];
    }
    return uniforms;
}

} // namespace

void CascadedShadows::drawMaps(Frame& frame, const Drawables& drawables, const gl::Texture& depth, glm::vec3 towardSun,
                               const CascadeSettings& settings) {
    settings_ = settings;
    const CascadeLayout& fitted =
        layout_.emplace(drawables, frame.view(), towardSun, depthsToCover(frame, drawables, depth), settings);
    filtered_ = &maps_.draw(frame, drawables, fitted, settings);
    if (settings.prefiltered()) {
        filtered_ = &moments_.build(frame, maps_.depths(), fitted, settings);
    }
}

Range<float> CascadedShadows::depthsToCover(Frame& frame, const Drawables& drawables, const gl::Texture& depth) {
    const float distance = std::max(settings_.splits.distance, frame.view().nearPlane);
    if (settings_.splits.source == DepthSource::Visible) {
        if (const std::optional<Range<float>> visible = visibleDepths_.measure(frame, depth)) {
            frame.count("nearest-depth", visible->min);
            frame.count("farthest-depth", visible->max);
            return steadied(*visible, distance);
        }
    }
    return depthsOfBounds(frame.view(), drawables.bounds(), distance);
}

const gl::Texture& CascadedShadows::lookUp(Frame& frame, const Drawables& drawables, const GBuffer& surfaces,
                                           LookupReport* report) {
    visibility_.ensure({.format = gl::Format::R8, .size = frame.size()});
    gl::ColorTargets targets(visibility_);
    if (report != nullptr) {
        for (gl::Texture* texture : {&report->cascade, &report->density, &report->mipLevel}) {
            texture->ensure({.format = gl::Format::R16F, .size = frame.size()});
        }
        targets = {visibility_, report->cascade, report->density, report->mipLevel};
    }
    // A resolved depth was taken off the pixel's centre, so triangles drawn again would not match it.
    const Coordinates coordinates = surfaces.samples ? Coordinates::FromDepth : settings_.coordinates;
    const bool fromDepth = coordinates == Coordinates::FromDepth;
    const auto pass = frame.pass({"shadow/lookup", "Chooses each pixel's cascades, and filters their maps"},
                                 {.color = targets,
                                  .depth = surfaces.depth,
                                  .depthTest = fromDepth ? gl::DepthTest::Farther : gl::DepthTest::Same,
                                  .writeDepth = false,
                                  .clearColor = glm::vec4(1.0F)});
    if (report != nullptr) {
        report->cascade.clear(glm::vec4(static_cast<float>(settings_.splits.cascades))); // In none.
        report->mipLevel.clear();
    }
    const std::array<gl::Define, 4> switches{{{"FILTER", settings_.filter},
                                              {"BY_DEPTH", settings_.selection == Selection::Depth},
                                              {"COORDINATES", coordinates},
                                              {"REPORT", report != nullptr}}};
    pass.textures({*filtered_, surfaces.depth, surfaces.faceNormal}, 1)
        .uniforms(lookupUniforms(layout(), settings_, frame, filtered_->size()));
    // In two cascades where they blend. PCF gathers four texels at a time, and PCSS searches before it filters.
    const float quads = 0.5F * layout().kernelLimit() + 2.0F;
    const gl::Loops taps(2.0F * std::max(quads * quads, 2.0F * static_cast<float>(settings_.pcssSamples) + 1.0F));
    if (fromDepth) {
        pass.program(screenProgram_, switches).drawFullscreen(taps);
    } else {
        forEachVisible(frame, pass, drawables, [&](const PlacedCall& call) {
            call.use(pass, surfaceProgram_, switches);
            pass.drawInTiles(taps, [&] { call.drawShape(pass); });
        });
    }
    return visibility_;
}

} // namespace vitrine::csm
