#include "content/gallery/skies.hpp"

#include "core/noise.hpp"
#include "core/panorama.hpp"
#include "core/parallel.hpp"
#include "techniques/environment/bilinear.hpp"
#include "techniques/sky/atmosphere.hpp"
#include "techniques/sky/sky_tables.hpp"

namespace vitrine::environment {
namespace {

/// `radianceAt(direction, x)` is asked for every texel.
template <class Radiance>
FloatImage paintPanorama(int width, const Radiance& radianceAt) {
    FloatImage image({width, width / 2}, 3);
    std::vector<glm::vec3> horizon(static_cast<std::size_t>(width));
    for (int x = 0; x < width; ++x) {
        horizon[x] = Panorama::directionAt({(static_cast<float>(x) + 0.5F) / static_cast<float>(width), 0.5F});
    }
    parallelFor(image.height(), [&](int y) {
        const glm::vec2 down = unitCircle(pi * (static_cast<float>(y) + 0.5F) / image.size().vec().y);
        for (int x = 0; x < width; ++x) {
            const glm::vec3 radiance = radianceAt(horizon[x] * down.y + glm::vec3(0.0F, down.x, 0.0F), x);
            std::copy_n(&radiance.x, 3, &image.at(x, y));
        }
    });
    return image;
}

class Seascape {
public:
    static constexpr int width = 2048;

    explicit Seascape(glm::vec3 towardSun)
        : towardSun_(towardSun),
          sunward_(glm::normalize(glm::vec2(towardSun.x + 1e-6F, towardSun.z))),
          sunlight_(solarIrradiance * sunTransmittance(towardSun)),
          scattering_(scatteringTable(towardSun)),
          zenith_(clearSky({0.0F, 1.0F, 0.0F})) {
        for (int x = 0; x < width; ++x) {
            const glm::vec2 along(static_cast<float>(x) / width, 0.3F);
            ridges_.emplace_back(0.17F * (fractalNoise(along, {23, 1}, 5, 4) - 0.33F),
                                 0.2F * (fractalNoise(along, {15, 1}, 5, 23) - 0.48F));
        }
    }

    [[nodiscard]] glm::vec3 operator()(glm::vec3 direction, int x) const {
        return direction.y > 0.0F ? above(direction, ridges_[x]) : sea(direction);
    }

private:
    [[nodiscard]] float noiseAt(glm::vec2 uv) const { return bilinear<1>(*clouds_, uv * clouds_->size().vec()).x; }

    [[nodiscard]] glm::vec3 clearSky(glm::vec3 direction) const {
        const glm::vec2 level(direction.x, direction.z);
        const float cosAzimuth = glm::dot(level, sunward_) / std::max(glm::length(level), 1e-6F);
        const glm::vec2 place = glm::sqrt(glm::max(glm::vec2(0.5F - (0.5F * cosAzimuth), direction.y), 0.0F));
        const glm::vec2 size = scattering_.size().vec();
        const glm::vec3 nightGlow(0.004F, 0.006F, 0.012F);
        return 0.75F * bilinear<3>(scattering_, glm::clamp(place * size - 0.5F, glm::vec2(0.0F), size - 1.0F)) +
               nightGlow;
    }

    [[nodiscard]] glm::vec3 above(glm::vec3 direction, glm::vec2 ridges) const {
        const glm::vec3 clear = clearSky(direction);
        const glm::vec2 uv =
            0.19F * glm::vec2(direction.x, direction.z) / (direction.y + 0.2F) + glm::vec2(0.36F, 0.05F);
        const float density = noiseAt(uv);
        const float cover = glm::smoothstep(0.52F, 0.66F, density) * glm::smoothstep(0.02F, 0.09F, direction.y) *
                            glm::smoothstep(0.02F, 0.2F, glm::distance(direction, towardSun_));
        glm::vec3 radiance = clear;
        if (cover > 0.0F) {
            // A cloud is bright where there is less of it a short way towards the sun, and at its upper edge.
            const float thinning = density - noiseAt(uv * 0.99F + 0.01F * sunward_);
            const float lit =
                std::clamp(0.6F + (6.0F * thinning) - (2.0F * std::max(density - 0.6F, 0.0F)), 0.0F, 1.0F);
            radiance = glm::mix(clear, 0.5F * zenith_ + 0.25F * clear + 0.3F * lit * sunlight_, cover);
        }
        // Twice the real sun's width, which is a few texels. Haze scatters some of its light into an aureole.
        constexpr float sunRadius = 0.009F;
        constexpr float aureoleRadius = 0.015F;
        const float fromSun = glm::distance(direction, towardSun_);
        const float disc = (1.0F - glm::smoothstep(0.7F, 1.3F, fromSun / sunRadius)) / (sunRadius * sunRadius);
        const float aureole = aureoleRadius / ((aureoleRadius * aureoleRadius) + (fromSun * fromSun));
        radiance += sunlight_ * glm::mix(disc, aureole * aureole, 0.04F) / pi;

        for (const int range : {0, 1}) {
            if (const float land = glm::smoothstep(-0.003F, 0.003F, ridges[range] - direction.y); land > 0.0F) {
                // Spurs are lit on one side, and haze lies thickest on the water.
                const glm::vec2 place(2.0F * std::atan2(direction.x, direction.z) / pi,
                                      1.3F * direction.y + 0.4F * static_cast<float>(range));
                const float lit = std::clamp(
                    0.45F + (7.0F * (noiseAt(place) - noiseAt(place - glm::vec2(0.012F, -0.008F)))), 0.0F, 1.0F);
                const glm::vec3 rock = glm::vec3(0.055F, 0.052F, 0.033F) * (sunlight_ * lit + 3.0F * zenith_);
                const float haze = (range == 0 ? 0.66F : 0.3F) + (0.2F * std::exp(-50.0F * direction.y));
                radiance = glm::mix(radiance, glm::mix(rock, 0.3F * clear + 0.9F * zenith_, haze), land);
            }
        }
        return radiance;
    }

    [[nodiscard]] glm::vec3 sea(glm::vec3 direction) const {
        // Waves show the eye their near slopes, which reflect less than a level sea, and of a higher sky.
        const glm::vec2 uv = glm::vec2(0.3F * direction.x, 0.5F * direction.z) / (0.02F - direction.y);
        const float tilt = 0.1F + (0.2F * (noiseAt(uv) - 0.5F) * glm::smoothstep(0.0F, 0.05F, -direction.y));
        const float cosine = std::clamp(tilt - direction.y, 0.0F, 1.0F);
        const float away = (1.0F - cosine) * (1.0F - cosine);
        const float reflectance = 0.02F + (0.98F * away * away * (1.0F - cosine));
        const glm::vec3 depths =
            glm::vec3(0.006F, 0.035F, 0.045F) * (sunlight_ * std::max(towardSun_.y, 0.0F) + 4.0F * zenith_);
        return glm::mix(depths, clearSky({direction.x, std::clamp(cosine + tilt, 0.0F, 1.0F), direction.z}),
                        reflectance);
    }

    glm::vec3 towardSun_;
    glm::vec2 sunward_;
    glm::vec3 sunlight_;
    FloatImage scattering_;
    glm::vec3 zenith_;
    std::vector<glm::vec2> ridges_; ///< The heights of a far and a near range, for each column.
    std::shared_ptr<const FloatImage> clouds_ = cloudDensity();
};

} // namespace

FloatImage seaAndSky(glm::vec3 towardSun) {
    return paintPanorama(Seascape::width, Seascape(towardSun));
}

FloatImage photoStudio() {
    struct SoftBox {
        glm::mat3 axes;
        glm::vec2 halfSize; ///< At unit distance.
        glm::vec3 radiance;
    };
    const auto facing = [](float x, float y, float z) { return basisAround(glm::normalize(glm::vec3(x, y, z))); };
    const std::array<SoftBox, 4> boxes{{{facing(-0.7F, 0.7F, 0.6F), {0.3F, 0.22F}, {8.0F, 6.8F, 5.4F}},
                                        {facing(0.9F, 0.45F, 0.3F), {0.09F, 0.4F}, {3.0F, 5.0F, 8.0F}},
                                        {facing(0.25F, 0.8F, -0.7F), {0.45F, 0.06F}, {7.0F, 7.0F, 7.0F}},
                                        {facing(-0.9F, 0.35F, -0.5F), {0.07F, 0.25F}, {9.0F, 4.0F, 1.6F}}}};
    return paintPanorama(1024, [&boxes](glm::vec3 direction, int /*x*/) {
        const glm::vec3 fromGlow = direction - glm::vec3(-0.15F, 0.0F, -1.0F);
        glm::vec3 radiance = glm::vec3(0.02F, 0.024F, 0.032F) * (1.0F + 1.2F / (0.2F + glm::dot(fromGlow, fromGlow)));
        for (const SoftBox& box : boxes) {
            if (const glm::vec3 local = direction * box.axes; local.z > 0.1F) {
                const glm::vec2 inside =
                    glm::smoothstep(0.0F, 0.02F, box.halfSize - glm::abs(glm::vec2(local)) / local.z);
                radiance += box.radiance * inside.x * inside.y;
            }
        }
        return radiance;
    });
}

} // namespace vitrine::environment
