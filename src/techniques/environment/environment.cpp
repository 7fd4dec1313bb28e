#include "techniques/environment/environment.hpp"

#include "core/color.hpp"
#include "core/panorama_resampling.hpp"
#include "core/sampling.hpp"
#include "gpu/panorama_texture.hpp"
#include "shaders/environment-lighting/prefilter_uniforms.glsl"

namespace vitrine::environment {
namespace {

/// Fine enough for its texels to count as points, and coarse enough to be quick.
FloatImage atWorkingSize(FloatImage radiance) {
    constexpr int width = 4 * Prefilter::side;
    const int times = std::max(width / (2 * radiance.width()), 1) * (radiance.height() % 2 == 0 ? 1 : 2);
    return narrowedPanorama(times == 1 ? std::move(radiance)
                                       : radiance.resized({times * radiance.width(), times * radiance.height()}),
                            width);
}

/// With each row weighted by `weightAt(height)`.
template <class Weight>
glm::vec3 meanRadiance(const Panorama& panorama, const Weight& weightAt) {
    const Size size = panorama.image().size();
    glm::dvec4 sum(0.0);
    for (int y = 0; y < size.height; ++y) {
        const float height = std::cos(pi * (static_cast<float>(y) + 0.5F) / size.vec().y);
        const float weight = weightAt(height) * panorama.solidAngle(y);
        for (int x = 0; x < size.width; ++x) {
            sum += glm::vec4(panorama.texel(x, y), 1.0F) * weight;
        }
    }
    return glm::dvec3(sum) / sum.w;
}

} // namespace

void Environment::declare(Buffers& buffers) {
    buffers.push_back({"irradiance", "What white matte reflects by its normal, from the harmonics, as a panorama",
                       BufferKind::Light, BufferExtent::Own});
    buffers.push_back({"prefiltered", "The mean under a GGX lobe of the row's gloss, as a panorama", BufferKind::Light,
                       BufferExtent::Own});
}

void Environment::prepare(Frame& frame, const std::shared_ptr<const Panorama>& panorama,
                          const PrefilterSettings& settings, bool floored) {
    if (panorama != whole_) {
        analysedFor_.reset();
        uploadPanorama(panorama_, panorama->image());
        whole_ = panorama;
    }
    if (const std::pair wanted(settings.separateSun, floored); wanted != analysedFor_) {
        convolvedFor_.reset();
        analyse(frame, settings.separateSun, floored);
        analysedFor_ = wanted;
    }
    if (const std::pair wanted(settings.samples, settings.filtered); wanted != convolvedFor_) {
        prefilter_.convolve(frame, source_, ggx_, Lobe::Ggx, settings);
        prefilter_.convolve(frame, source_, phong_, Lobe::Phong, settings);
        convolvedFor_ = wanted;
    }
    for (int channel = 0; channel < 3; ++channel) {
        const Harmonics response = diffuseResponse(uniforms_.radiance[channel], settings.windowed);
        uniforms_.irradiance[channel] = floored ? pinnedAtZenith(response, onLevelGround_[channel]) : response;
    }
    frame.count("sun-share",
                luminance(sun_.irradiance) / std::max(2.0F * tau * luminance(uniforms_.meanLight), 1e-20F));
}

void Environment::analyse(Frame& frame, bool separate, bool floored) {
    SunAndRest split = separate ? separateSun(*whole_, floored) : SunAndRest{.rest = whole_->image()};
    sun_ = split.sun;
    const Panorama open(atWorkingSize(std::move(split.rest)));
    FloatImage lit = open.image();
    if (floored) {
        std::ranges::fill(lit.values().last(lit.values().size() / 2), 0.0F);
    }
    rest_ = std::make_shared<const Panorama>(std::move(lit));

    uniforms_ = {.towardSun = sun_.toward,
                 .sunSpread = sun_.spread,
                 .sunIrradiance = sun_.irradiance,
                 .sunCeiling = sun_.shines() ? sun_.ceiling : std::numeric_limits<float>::max(),
                 .upper = meanRadiance(open, [](float height) { return glm::step(0.0F, height); }),
                 .lower = meanRadiance(open, [](float height) { return glm::step(height, 0.0F); })};
    uniforms_.meanLight = 0.5F * (uniforms_.upper + uniforms_.lower) + sun_.irradiance / (2.0F * tau);
    onLevelGround_ = meanRadiance(open, [](float height) { return std::max(height, 0.0F); });
    const auto [red, green, blue] = project(Panorama(narrowedPanorama(open.image(), 64)));
    openResponse_ = diffuseResponse(0.2126F * red + 0.7152F * green + 0.0722F * blue, false);
    std::ranges::copy(project(*rest_), uniforms_.radiance);

    FloatImage ground = narrowedPanorama(open.image(), 32);
    std::ranges::copy(ground.row(ground.height() / 2), ground.row((ground.height() / 2) - 1).begin());
    uploadPanorama(blurredGround_, ground);
    uploadPanorama(restTexture_, rest_->image());
    source_.ensure(Prefilter::cubeSpec(gl::allLevels));
    for (int face = 0; face < gl::cubeFaces; ++face) {
        frame
            .pass({"prepare/cube", "Resamples the panorama into one face of a cube map"},
                  {.color = gl::Attachment::ofLayer(source_, face)})
            .program(cubeProgram_)
            .textures({restTexture_})
            .uniforms(glsl::PrefilterUniforms{.face = face, .side = Prefilter::side, .floored = floored ? 1.0F : 0.0F})
            .drawFullscreen();
    }
    source_.generateMipmaps();
}

float Environment::relativeLightOn(glm::vec3 normal) const {
    const float sunlight = luminance(sun_.irradiance) * std::max(glm::dot(normal, sun_.toward), 0.0F) / pi;
    return (std::max(valueAt(openResponse_, normal), 0.0F) + sunlight) /
           std::max(luminance(uniforms_.meanLight), 1e-20F);
}

void Environment::expose(Frame& frame, float roughness) {
    const gl::TextureSpec spec{.format = gl::Format::Rgba32F, .size = {256, 128}};
    unfoldedDiffuse_.ensure(spec);
    unfoldedGlossy_.ensure(spec);
    frame
        .pass({"inspect/unfold", "Unfolds the diffuse and the glossy light as panoramas"},
              {.color = {unfoldedDiffuse_, unfoldedGlossy_}})
        .program(unfoldProgram_)
        .textures({ggx_})
        .uniforms(uniforms_, gl::UniformSlot::Lights)
        .uniforms(glsl::PrefilterUniforms{.side = spec.size.vec().y, .alpha = roughness * roughness})
        .drawFullscreen();
    const float white = std::max(3.0F * luminance(uniforms_.meanLight), 1e-6F);
    frame.expose("irradiance", unfoldedDiffuse_, {0.0F, white});
    frame.expose("prefiltered", unfoldedGlossy_, {0.0F, white});
}

void Environment::drawBackdrop(Frame& frame, const gl::Texture& depth) const {
    frame
        .pass({"shading/sky", "Draws the panorama wherever there is no surface"},
              {.color = frame.target(), .depth = depth, .depthTest = gl::DepthTest::Same, .writeDepth = false})
        .program(backdropProgram_)
        .textures({panorama_})
        .drawFullscreen();
}

} // namespace vitrine::environment
