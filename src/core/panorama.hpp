#pragma once

#include "core/distribution.hpp"
#include "core/image.hpp"

namespace vitrine {

/// Radiance from every direction, as a latitude-longitude image: +Y is its top row, -Z its middle, and +X a quarter
/// of the width to the right of that.
class Panorama {
public:
    struct Sample {
        glm::vec3 direction{0.0F};
        glm::vec3 radiance{0.0F};
        float density = 0.0F; ///< For each steradian.
    };

    /// Three or more channels, finite and not negative.
    explicit Panorama(FloatImage radiance);

    /// A place is a fraction of the width and height, from the top left.
    [[nodiscard]] static glm::vec3 directionAt(glm::vec2 place);
    [[nodiscard]] static glm::vec2 placeOf(glm::vec3 direction);

    [[nodiscard]] const FloatImage& image() const { return image_; }
    [[nodiscard]] glm::vec3 texel(int x, int y) const;
    /// Of one texel in that row.
    [[nodiscard]] float solidAngle(int y) const;

    /// Constant over each texel, which is what sample and density match.
    [[nodiscard]] glm::vec3 radiance(glm::vec3 direction) const;
    /// Interpolated, for what the eye sees directly or in a mirror.
    [[nodiscard]] glm::vec3 smoothRadiance(glm::vec3 direction) const;

    /// Maps the unit square to directions in proportion to luminance. The density is 0 if all is black.
    [[nodiscard]] Sample sample(glm::vec2 unit) const;
    [[nodiscard]] float density(glm::vec3 direction) const;

private:
    [[nodiscard]] float densityOf(glm::vec3 radiance) const;
    [[nodiscard]] float heightAbove(int y) const;

    FloatImage image_;
    Distribution rows_;
    std::vector<Distribution> columns_;
};

} // namespace vitrine
