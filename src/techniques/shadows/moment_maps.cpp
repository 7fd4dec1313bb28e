#include "techniques/shadows/moment_maps.hpp"

#include "shaders/cascaded-shadows/moment_blur_uniforms.glsl"

namespace vitrine::csm {
namespace {

gl::Format momentFormat(const CascadeSettings& settings) {
    if (settings.filter == ShadowFilter::Variance) {
        return settings.moments.halfFloats ? gl::Format::Rg16F : gl::Format::Rg32F;
    }
    return settings.moments.halfFloats ? gl::Format::Rgba16F : gl::Format::Rgba32F;
}

} // namespace

glm::vec2 warpExponents(const MomentSettings& settings) {
    // Half the logarithm of the largest number, less room for sums.
    const float positive = std::min(settings.exponent, settings.halfFloats ? 5.54F : 42.0F);
    // The negative warp mends the positive one's leak at receivers that are not flat; a steep one would add its own.
    return {positive, std::min(positive, 5.0F)};
}

const gl::Texture& MomentMaps::build(Frame& frame, const gl::Texture& depths, const CascadeLayout& layout,
                                     const CascadeSettings& settings) {
    const gl::Format format = momentFormat(settings);
    columns_.ensure({.format = format, .size = {settings.mapSide(), settings.mapSide()}, .layers = 1});
    if (moments_.ensure({.format = format,
                         .size = depths.size(),
                         .filter = gl::Filter::Trilinear,
                         .levels = settings.moments.mipmaps ? momentLevels : 1,
                         .layers = depths.spec().layers})) {
        moments_.clear(); // An atlas of three has a tile to spare.
    }
    const LightBox& content = layout.space().content;
    const bool exponential = settings.filter == ShadowFilter::ExponentialVariance;
    for (std::size_t i = 0; i < layout.cascades().size(); ++i) {
        const Cascade& cascade = layout.cascades()[i];
        const Tile tile = tileOf(i, settings);
        const glsl::MomentBlurUniforms vertical{
            .sourceCorner = tile.viewport.corner,
            .targetCorner = {0, 0},
            .direction = {0, 1},
            .toDistance = glm::vec2(-2.0F * content.halfSize.z, cascade.box.center.z - content.bounds().min.z) /
                          cascade.box.halfSize.z,
            .exponents = warpExponents(settings.moments),
            .width = cascade.kernel.y,
            .sourceLayer = tile.layer,
            .side = settings.mapSide()};
        frame
            .pass({"shadow/moments", "Turns one map's depths into moments, blurred along columns"},
                  {.color = gl::Attachment::ofLayer(columns_, 0)})
            .program(program_, {{"FROM_DEPTH", true}, {"EXPONENTIAL", exponential}})
            .textures({depths})
            .uniforms(vertical)
            .drawFullscreen();
        frame
            .pass({"shadow/blur", "Blurs the moments along rows"},
                  {.color = gl::Attachment::ofLayer(moments_, tile.layer), .viewport = tile.viewport})
            .program(program_)
            .textures({columns_})
            .uniforms(glsl::MomentBlurUniforms{.targetCorner = tile.viewport.corner,
                                               .direction = {1, 0},
                                               .width = cascade.kernel.x,
                                               .side = settings.mapSide()})
            .drawFullscreen();
    }
    if (settings.moments.mipmaps) {
        const auto pass = frame.pass({"shadow/mipmaps", "Makes mip levels of the moments"});
        moments_.generateMipmaps();
    }
    return moments_;
}

} // namespace vitrine::csm
