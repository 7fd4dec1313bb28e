#include "techniques/sky/sky_tables.hpp"

#include "core/content_cache.hpp"
#include "core/noise.hpp"
#include "core/parallel.hpp"
#include "techniques/sky/atmosphere.hpp"

namespace vitrine {

FloatImage scatteringTable(glm::vec3 towardSun, Ozone ozone) {
    FloatImage table({48, 32}, 4);
    const glm::vec3 sunAlongX(std::hypot(towardSun.x, towardSun.z), towardSun.y, 0.0F);
    for (int y = 0; y < table.height(); ++y) {
        for (int x = 0; x < table.width(); ++x) {
            const glm::vec2 uv = (glm::vec2(x, table.height() - 1 - y) + 0.5F) / table.size().vec();
            const float azimuth = 2.0F * std::asin(uv.x);
            const float height = uv.y * uv.y;
            const float ring = std::sqrt(1.0F - (height * height));
            const glm::vec3 direction(ring * std::cos(azimuth), height, ring * std::sin(azimuth));
            const glm::vec3 radiance = skyIrradiance * skyRadiance(direction, sunAlongX, ozone);
            std::copy_n(&radiance.x, 3, &table.at(x, y));
        }
    }
    return table;
}

std::shared_ptr<const FloatImage> cloudDensity() {
    return contentCache().get("cloud density", [] {
        FloatImage density({512, 512}, 1);
        parallelFor(density.height(), [&](int y) {
            for (int x = 0; x < density.width(); ++x) {
                density.at(x, y) = fractalNoise(glm::vec2(x, y) / density.size().vec(), {7, 7}, 6, 11);
            }
        });
        return density;
    });
}

} // namespace vitrine
