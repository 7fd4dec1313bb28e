#include "techniques/sky/sky.hpp"

#include "core/sampling.hpp"
#include "gpu/panorama_texture.hpp"
#include "techniques/sky/atmosphere.hpp"
#include "techniques/sky/sky_tables.hpp"

#include "shaders/common/sky_panorama_uniforms.glsl"

#include <glm/gtc/matrix_transform.hpp>

namespace vitrine {
namespace {

// There is no global illumination, so surroundings of this colour are assumed to hide this fraction of the sky.
const glm::vec3 surroundingsAlbedo(0.56F, 0.46F, 0.35F);
constexpr float hiddenSky = 0.42F;

glsl::SkyUniforms lightFor(glm::vec3 towardSun, Ozone ozone) {
    // A faint night glow keeps a scene visible when the sun is down.
    const glm::vec3 nightGlow(0.004F, 0.006F, 0.012F);
    const auto skyAt = [&](glm::vec3 direction) {
        return skyIrradiance * skyRadiance(direction, towardSun, ozone) + nightGlow;
    };
    glsl::SkyUniforms light{.towardSun = towardSun,
                            .sunIrradiance = solarIrradiance * sunTransmittance(towardSun, ozone),
                            .zenith = skyAt({0.0F, 1.0F, 0.0F}),
                            .horizon = glm::vec3(0.0F),
                            .ambient = glm::mat4(0.0F)};
    constexpr int azimuths = 12;
    for (int i = 0; i < azimuths; ++i) {
        const float angle = tau * static_cast<float>(i) / azimuths;
        light.horizon += skyAt(glm::normalize(glm::vec3(std::cos(angle), 0.2F, std::sin(angle)))) / float{azimuths};
    }
    // About half of any surroundings is in shadow.
    light.ground = surroundingsAlbedo * (0.55F * light.sunIrradiance * std::max(towardSun.y, 0.0F) / pi + light.zenith);

    // Spherical harmonics of order 1, convolved with the cosine (Ramamoorthi and Hanrahan 2001).
    constexpr int samples = 256;
    for (int i = 0; i < samples; ++i) {
        const glm::vec2 unit = sobol(static_cast<std::uint32_t>(i)) + 0.5F / samples;
        const float height = 1.0F - (2.0F * unit.x);
        const float ring = std::sqrt(1.0F - (height * height));
        const glm::vec3 direction(ring * std::cos(tau * unit.y), height, ring * std::sin(tau * unit.y));
        const glm::vec3 radiance =
            height > 0.0F ? glm::mix(skyAt(direction), 1.6F * light.ground, hiddenSky) : light.ground;
        light.ambient +=
            glm::outerProduct(glm::vec4(radiance, 0.0F), glm::vec4(2.0F * direction, 1.0F)) / float{samples};
    }
    return light;
}

/// The same few colours and harmonics, as means over a panorama that `toWorld` turns.
glsl::SkyUniforms lightFor(const SkyPanorama& panorama, glm::vec3 towardSun, const glm::mat3& toWorld) {
    glsl::SkyUniforms light{
        .towardSun = towardSun, .sunIrradiance = panorama.sun.irradiance, .ambient = glm::mat4(0.0F)};
    std::array<glm::vec4, 3> bands{}; // Ground, horizon and zenith, each with its solid angle.
    const Size size = panorama.rest.image().size();
    for (int y = 0; y < size.height; ++y) {
        const float solidAngle = panorama.rest.solidAngle(y);
        for (int x = 0; x < size.width; ++x) {
            const glm::vec3 direction = toWorld * Panorama::directionAt((glm::vec2(x, y) + 0.5F) / size.vec());
            const glm::vec4 share(solidAngle * panorama.rest.texel(x, y), 0.0F);
            light.ambient += glm::outerProduct(share, glm::vec4(2.0F * direction, 1.0F)) / (2.0F * tau);
            bands.at((direction.y >= 0.0F ? 1U : 0U) + (direction.y > 0.4F ? 1U : 0U)) +=
                glm::vec4(glm::vec3(share), solidAngle);
        }
    }
    // So few harmonics fall to black opposite a bright glow, one channel before the others. Their slope is held short
    // of that.
    constexpr float steepest = 0.7F;
    for (int channel = 0; channel < 3; ++channel) {
        const float slope = glm::length(glm::vec3(glm::transpose(light.ambient)[channel]));
        for (int axis = 0; axis < 3 && slope > 0.0F; ++axis) {
            light.ambient[axis][channel] *= std::min(steepest * light.ambient[3][channel] / slope, 1.0F);
        }
    }
    const auto meanOf = [&](std::size_t band) {
        return bands.at(band).w > 0.0F ? glm::vec3(bands.at(band)) / bands.at(band).w : glm::vec3(light.ambient[3]);
    };
    light.ground = meanOf(0);
    light.horizon = meanOf(1);
    light.zenith = meanOf(2);
    return light;
}

} // namespace

void Sky::use(std::shared_ptr<const SkyPanorama> panorama) {
    panorama_ = std::move(panorama);
    towardSun_.reset();
}

void Sky::update(glm::vec3 towardSun, std::optional<glm::vec3> sunIrradiance) {
    if (towardSun_ != towardSun) {
        panorama_ ? updatePanorama(glm::normalize(towardSun)) : updateClear(glm::normalize(towardSun));
        towardSun_ = towardSun;
    }
    if (sunIrradiance && !panorama_) {
        light_.sunIrradiance = *sunIrradiance;
    }
}

void Sky::updatePanorama(glm::vec3 towardSun) {
    if (!towardSun_) {
        uploadPanorama(seen_, panorama_->radiance);
        uploadPanorama(sunless_, panorama_->rest.image());
    }
    const glm::vec3 own = panorama_->sun.toward;
    toPanorama_ = glm::rotate(glm::mat4(1.0F), std::atan2(own.x, own.z) - std::atan2(towardSun.x, towardSun.z),
                              {0.0F, 1.0F, 0.0F});
    light_ = lightFor(*panorama_, towardSun, glm::transpose(glm::mat3(toPanorama_)));
}

void Sky::drawPanorama(const gl::Pass& pass, const gl::Texture& radiance) const {
    pass.program(panoramaProgram_)
        .textures({radiance})
        .uniforms(glsl::SkyPanoramaUniforms{toPanorama_}, gl::UniformSlot::Draw)
        .drawFullscreen();
}

void Sky::updateClear(glm::vec3 towardSun) {
    light_ = lightFor(towardSun, ozone_);
    const FloatImage table = scatteringTable(light_.towardSun, ozone_);
    scattering_.ensure({.format = gl::Format::Rgba16F, .size = table.size(), .filter = gl::Filter::Linear});
    scattering_.upload(table);
    if (!cloudNoise_) {
        const FloatImage& density = *cloudDensity();
        cloudNoise_.ensure({.format = gl::Format::R16F,
                            .size = density.size(),
                            .filter = gl::Filter::Linear,
                            .wrap = gl::Wrap::Repeat});
        cloudNoise_.upload(density);
    }
}

void Sky::drawSurroundings(const gl::Pass& pass) const {
    if (panorama_) {
        drawPanorama(pass, sunless_);
        return;
    }
    pass.program(surroundingsProgram_).textures({scattering_, cloudNoise_}).uniforms(light_).drawFullscreen();
}

void Sky::draw(Frame& frame, const gl::Texture& color, const gl::Texture* depth, Backdrop backdrop) {
    const auto pass = frame.pass({"shading/sky", "Draws the sky or the backdrop wherever there is no surface"},
                                 {.color = color,
                                  .depth = depth != nullptr ? gl::Attachment(*depth) : gl::Attachment(),
                                  .depthTest = gl::DepthTest::Same,
                                  .writeDepth = false});
    if (panorama_) {
        drawPanorama(pass, seen_);
        return;
    }
    if (backdrop == Backdrop::Studio) {
        pass.program(studioProgram_);
    } else {
        pass.program(program_, {{"SLATE", backdrop == Backdrop::Slate}})
            .textures({scattering_, cloudNoise_})
            .uniforms(light_);
    }
    pass.drawFullscreen();
}

} // namespace vitrine
