#include "core/panorama.hpp"

#include "core/color.hpp"
#include "core/sampling.hpp"

namespace vitrine {

Panorama::Panorama(FloatImage radiance) : image_(std::move(radiance)) {
    for (int y = 0; y < image_.height(); ++y) {
        Distribution& row = columns_.emplace_back();
        for (int x = 0; x < image_.width(); ++x) {
            row.add(luminance(texel(x, y)));
        }
        rows_.add(row.total() * solidAngle(y));
    }
}

glm::vec3 Panorama::directionAt(glm::vec2 place) {
    const glm::vec2 around = unitCircle(tau * (place.x - 0.5F));
    const glm::vec2 down = unitCircle(pi * place.y);
    return {down.y * around.y, down.x, -down.y * around.x};
}

glm::vec2 Panorama::placeOf(glm::vec3 direction) {
    return {0.5F + (std::atan2(direction.x, -direction.z) / tau),
            std::atan2(std::hypot(direction.x, direction.z), direction.y) / pi};
}

glm::vec3 Panorama::texel(int x, int y) const {
    return {image_.at(x, y, 0), image_.at(x, y, 1), image_.at(x, y, 2)};
}

float Panorama::heightAbove(int y) const {
    return std::cos(pi * static_cast<float>(y) / image_.size().vec().y);
}

float Panorama::solidAngle(int y) const {
    // The difference of two cosines, as a product, which keeps its precision at the poles.
    const glm::vec2 step = glm::vec2(tau, pi) / image_.size().vec();
    return 2.0F * step.x * std::sin((static_cast<float>(y) + 0.5F) * step.y) * std::sin(0.5F * step.y);
}

glm::vec3 Panorama::radiance(glm::vec3 direction) const {
    const glm::ivec2 at(placeOf(direction) * image_.size().vec());
    return texel(std::clamp(at.x, 0, image_.width() - 1), std::clamp(at.y, 0, image_.height() - 1));
}

glm::vec3 Panorama::smoothRadiance(glm::vec3 direction) const {
    const glm::vec2 at = placeOf(direction) * image_.size().vec() - 0.5F;
    const glm::ivec2 low(glm::floor(at));
    const glm::vec2 fraction = glm::fract(at);
    const auto wrapped = [&](int x, int y) {
        return texel((low.x + x + image_.width()) % image_.width(), std::clamp(low.y + y, 0, image_.height() - 1));
    };
    return glm::mix(glm::mix(wrapped(0, 0), wrapped(1, 0), fraction.x),
                    glm::mix(wrapped(0, 1), wrapped(1, 1), fraction.x), fraction.y);
}

Panorama::Sample Panorama::sample(glm::vec2 unit) const {
    if (rows_.total() <= 0.0) {
        return {.direction = {0.0F, 1.0F, 0.0F}};
    }
    const Distribution::Pick row = rows_.pick(unit.y);
    const Distribution::Pick column = columns_[row.index].pick(unit.x);
    const glm::ivec2 at(column.index, row.index);
    // Uniform in height is uniform in solid angle.
    const float height = glm::mix(heightAbove(at.y), heightAbove(at.y + 1), row.rest);
    const glm::vec2 place((static_cast<float>(at.x) + column.rest) / image_.size().vec().x, std::acos(height) / pi);
    const glm::vec3 found = texel(at.x, at.y);
    return {.direction = directionAt(place), .radiance = found, .density = densityOf(found)};
}

float Panorama::density(glm::vec3 direction) const {
    return rows_.total() > 0.0 ? densityOf(radiance(direction)) : 0.0F;
}

float Panorama::densityOf(glm::vec3 radiance) const {
    return static_cast<float>(luminance(radiance) / rows_.total());
}

} // namespace vitrine
