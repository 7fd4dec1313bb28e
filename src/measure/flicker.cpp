#include "measure/flicker.hpp"

#include "core/parallel.hpp"
#include "measure/plane.hpp"

#include <cmath>
#include <numeric>

namespace vitrine::measure {
namespace {

/// About the eye's own blur at 67 pixels a degree. Without it, reading the last frame between its pixels would itself
/// change any sharp error.
constexpr double errorBlur = 1.0;

/// For each pixel, the velocity of the nearest among it and its neighbours: an edge moves with what is in front.
FloatImage dilated(const FloatImage& velocities) {
    FloatImage result(velocities.size(), 3);
    const glm::ivec2 last(velocities.width() - 1, velocities.height() - 1);
    parallelFor(velocities.height(), [&](int y) {
        for (int x = 0; x <= last.x; ++x) {
            glm::ivec2 nearest(x, y);
            for (int i = 0; i < 9; ++i) {
                const glm::ivec2 at = glm::clamp(glm::ivec2(x + (i % 3) - 1, y + (i / 3) - 1), glm::ivec2(0), last);
                nearest = velocities.at(at.x, at.y, 2) > velocities.at(nearest.x, nearest.y, 2) ? at : nearest;
            }
            for (int channel = 0; channel < 3; ++channel) {
                result.at(x, y, channel) = velocities.at(nearest.x, nearest.y, channel);
            }
        }
    });
    return result;
}

/// By Catmull-Rom, with texel centres at whole numbers.
float interpolated(const FloatImage& image, glm::vec2 place, int channel) {
    const auto weightsAt = [](float t) {
        return 0.5F * glm::vec4(t * (((2.0F - t) * t) - 1.0F), (t * t * ((3.0F * t) - 5.0F)) + 2.0F,
                                t * (((4.0F - (3.0F * t)) * t) + 1.0F), t * t * (t - 1.0F));
    };
    const glm::ivec2 corner(glm::floor(place));
    const glm::vec4 across = weightsAt(glm::fract(place.x));
    const glm::vec4 down = weightsAt(glm::fract(place.y));
    float sum = 0.0F;
    for (int j = 0; j < 4; ++j) {
        const int y = std::clamp(corner.y + j - 1, 0, image.height() - 1);
        for (int i = 0; i < 4; ++i) {
            sum += across[i] * down[j] * image.at(std::clamp(corner.x + i - 1, 0, image.width() - 1), y, channel);
        }
    }
    return sum;
}

/// Where a pixel's surface was in the last frame, if it was in sight. `nearestThen` is that frame's dilated velocities.
std::optional<glm::vec2> formerPlace(glm::ivec2 pixel, const FloatImage& nearest, const FloatImage& nearestThen,
                                     const Motion& motion) {
    const glm::vec2 size = nearest.size().vec();
    const glm::vec2 way = size.y * glm::vec2(nearest.at(pixel.x, pixel.y, 0), -nearest.at(pixel.x, pixel.y, 1));
    const glm::vec2 middle = 0.5F * (size - 1.0F);
    const glm::vec2 place = middle + (motion.zoom * (glm::vec2(pixel) - way - middle));
    if (!glm::all(glm::lessThan(glm::abs(place - middle), middle + 0.49F))) {
        return std::nullopt;
    }
    constexpr float slack = 0.9F; // For turns, sloping surfaces and what moves by itself.
    const glm::ivec2 then(glm::round(place));
    const float distance = std::exp2(-nearest.at(pixel.x, pixel.y, 2));
    const bool hidden = std::exp2(-nearestThen.at(then.x, then.y, 2)) < slack * (distance - motion.travel);
    return hidden ? std::nullopt : std::optional(place);
}

} // namespace

std::optional<double> FlickerMeter::next(const Comparison& comparison, const Motion& motion) {
    const FloatImage errorThen = std::exchange(error_, blurred(comparison.difference(), errorBlur));
    const FloatImage nearestThen = std::exchange(nearest_, dilated(motion.velocities.resized(error_.size())));
    if (errorThen.size() != error_.size()) {
        return std::nullopt;
    }
    const ByteImage* mask = comparison.mask();
    std::vector<glm::dvec2> rows(static_cast<std::size_t>(error_.height()), glm::dvec2(0.0)); // A sum and a count.
    parallelFor(error_.height(), [&](int y) {
        for (int x = 0; x < error_.width(); ++x) {
            const std::optional<glm::vec2> place = mask == nullptr || mask->at(x, y) != 0
                                                       ? formerPlace({x, y}, nearest_, nearestThen, motion)
                                                       : std::nullopt;
            for (int channel = 0; place && channel < error_.channels(); ++channel) {
                rows[static_cast<std::size_t>(y)] +=
                    glm::dvec2(std::abs(error_.at(x, y, channel) - interpolated(errorThen, *place, channel)), 1.0);
            }
        }
    });
    const glm::dvec2 total = std::accumulate(rows.begin(), rows.end(), glm::dvec2(0.0));
    return total.y > 0.0 ? std::optional(total.x / total.y) : std::nullopt;
}

} // namespace vitrine::measure
