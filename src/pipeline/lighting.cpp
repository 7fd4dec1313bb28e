#include "pipeline/lighting.hpp"

#include "shaders/common/lighting_uniforms.glsl"

namespace vitrine {

void DeferredLighting::shade(Frame& frame, const GBuffer& surfaces, Sky& sky, const gl::Texture& sunVisibility,
                             const LightingOptions& options) {
    // With one sample, the depth test splits the pixels between sky and surfaces. With several, a pixel can be both.
    const bool multisampled = surfaces.samples != nullptr;
    const GBuffer& source = multisampled ? *surfaces.samples : surfaces;
    sky.draw(frame, multisampled ? nullptr : &surfaces.depth, options.backdrop);

    const bool occluded = options.occlusion != nullptr;
    const PointLight point = options.pointLight.value_or(PointLight{});
    const SunFilter filter = options.sunFilter.value_or(SunFilter{.opticalDepth = &sunVisibility});
    const glsl::LightingUniforms uniforms{.viewToFilter = filter.worldToTexture * frame.view().viewToWorld(),
                                          .pointFromEye = point.position - frame.view().camera.pose.eye,
                                          .pointRadius = point.radius,
                                          .pointIrradiance = point.irradiance,
                                          .clay = options.clay ? 1.0F : 0.0F,
                                          .occludeSunlight = options.occludeSunlight ? 1.0F : 0.0F};
    frame
        .pass("shading/light", {.color = frame.target(),
                                .depth = multisampled ? gl::Attachment() : gl::Attachment(surfaces.depth),
                                .depthTest = gl::DepthTest::Farther,
                                .writeDepth = false,
                                .blend = multisampled ? gl::Blend::Premultiplied : gl::Blend::Replace})
        .program(program_, {{"SAMPLES", multisampled ? msaaSamples : 1},
                            {"OCCLUSION", occluded},
                            {"MULTI_BOUNCE", options.multiBounce},
                            {"POINT_LIGHT", options.pointLight.has_value()},
                            {"SUN_FILTER", options.sunFilter.has_value()}})
        .textures({source.albedo, source.shadingNormal, source.depth, sunVisibility,
                   occluded ? *options.occlusion : sunVisibility, *filter.opticalDepth})
        .uniforms(sky.light())
        .uniforms(uniforms, gl::UniformSlot::Draw)
        .drawFullscreen();
}

} // namespace vitrine
