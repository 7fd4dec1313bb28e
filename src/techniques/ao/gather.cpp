#include "techniques/ao/gather.hpp"

#include "techniques/ao/random_tile.hpp"
#include "shaders/ssao/gather_uniforms.glsl"

namespace vitrine::ssao {

const gl::Texture& Gather::compute(Frame& frame, const GBuffer& surfaces, const gl::Texture* backDepth, float radius,
                                   const GatherSettings& settings) {
    if (!mirrors_) {
        mirrors_ = randomHeadings(64);
    }
    const int level = settings.halfResolution ? 1 : 0;
    const gl::Texture& pyramid = depth_.cornerPyramid(frame, {"ao/depth", "Turns the depth buffer into linear depth"},
                                                      surfaces.depth, level + 1);
    noisy_.ensure({.format = gl::Format::R8, .size = frame.size().dividedBy(1 << level)});

    const auto estimate = [&](float reach, gl::Blend blend) {
        const float lodDistance = settings.distanceLod ? settings.lodDistance : std::numeric_limits<float>::max();
        frame.pass({"ao/estimate", "Sums neighbouring pixels as point occluders"}, {.color = noisy_, .blend = blend})
            .program(program_, {{"BACK_FACES", backDepth != nullptr}})
            .textures({pyramid, surfaces.faceNormal, mirrors_, backDepth != nullptr ? *backDepth : surfaces.depth})
            .uniforms(glsl::GatherUniforms{.radius = reach,
                                           .intensity = settings.intensity,
                                           .distanceScale = settings.distanceScale,
                                           .bias = settings.bias,
                                           .quadratic = settings.quadraticFalloff ? 1.0F : 0.0F,
                                           .lodDistance = lodDistance,
                                           .directions = settings.directions,
                                           .level = level})
            .drawFullscreen();
        frame.count("ao-samples",
                    static_cast<double>(noisy_.size().area()) * settings.directions * (backDepth != nullptr ? 8 : 4));
    };
    estimate(radius, gl::Blend::Replace);
    if (settings.twoRadii) {
        estimate(0.25F * radius, gl::Blend::Multiply);
    }
    frame.expose("ao-raw", noisy_);
    if (!settings.blur && level == 0) {
        return noisy_;
    }
    // 3x3 texels of the estimate.
    return blur_.apply(frame, noisy_, pyramid,
                       {.reach = settings.blur ? 1 << level : 0, .depthSigma = 0.1F * radius, .level = level});
}

} // namespace vitrine::ssao
