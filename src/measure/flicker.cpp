#include "measure/flicker.hpp"

#include "core/parallel.hpp"
#include "measure/plane.hpp"

#include <cmath>
#include <numeric>
#include <utility>

namespace vitrine::measure {
namespace {

/// In pixels: about the eye's own at 67 pixels a degree.
constexpr double eyeBlur = 1.0;
/// How far a change in the reference excuses one in the other side.
constexpr int maskingReach = 2;
/// Any sharp edge creeps from pixel to pixel as it moves, even if it is fixed to its surface. That is aliasing, and so
/// it counts, but at its full weight it would hide the edges that do slide.
constexpr float creepWeight = 0.1F;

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

/// The nearest value to `value` that lies among those of the texels around a place.
float heldToNeighbours(float value, const FloatImage& image, glm::vec2 place, int channel) {
    constexpr float rounding = 0.01F; // A place on a texel has that one alone.
    const glm::ivec2 last(image.width() - 1, image.height() - 1);
    const glm::ivec2 low = glm::clamp(glm::ivec2(glm::floor(place + rounding)), glm::ivec2(0), last);
    const glm::ivec2 high = glm::clamp(glm::ivec2(glm::ceil(place - rounding)), glm::ivec2(0), last);
    const auto [least, most] = std::minmax({image.at(low.x, low.y, channel), image.at(high.x, low.y, channel),
                                            image.at(low.x, high.y, channel), image.at(high.x, high.y, channel)});
    return std::min(std::max(value, least), most);
}

/// Where each pixel's surface was in the last frame, as x and y, and 1 if it was in sight there. Both frames'
/// velocities are dilated.
FloatImage formerPlaces(const FloatImage& now, const FloatImage& then, const Motion& motion) {
    constexpr float slack = 0.9F; // For turns, sloping surfaces and what moves by itself.
    const glm::vec2 middle = 0.5F * (now.size().vec() - 1.0F);
    FloatImage places(now.size(), 3);
    parallelFor(now.height(), [&](int y) {
        for (int x = 0; x < now.width(); ++x) {
            const glm::vec2 way = now.size().vec().y * glm::vec2(now.at(x, y, 0), -now.at(x, y, 1));
            const glm::vec2 offset = motion.zoom * (glm::vec2(x, y) - way - middle);
            const bool inside = glm::all(glm::lessThan(glm::abs(offset), middle + 0.49F));
            const glm::vec2 place = inside ? middle + offset : glm::vec2(x, y);
            const glm::ivec2 texel(glm::round(place));
            const bool hidden =
                std::exp2(-then.at(texel.x, texel.y, 2)) < slack * (std::exp2(-now.at(x, y, 2)) - motion.travel);
            places.at(x, y, 0) = place.x;
            places.at(x, y, 1) = place.y;
            places.at(x, y, 2) = inside && !hidden ? 1.0F : 0.0F;
        }
    });
    return places;
}

/// Each value less what `former` makes of it, its surface's last place, and its channel.
template <class Former>
FloatImage changeIn(const FloatImage& now, const FloatImage& places, const Former& former) {
    FloatImage change(now.size(), now.channels());
    parallelFor(now.height(), [&](int y) {
        for (int x = 0; x < now.width(); ++x) {
            for (int channel = 0; channel < now.channels(); ++channel) {
                const float value = now.at(x, y, channel);
                change.at(x, y, channel) =
                    value - former(value, glm::vec2(places.at(x, y, 0), places.at(x, y, 1)), channel);
            }
        }
    });
    return change;
}

/// How much the error changed at a pixel, beyond the most that the reference itself changed nearby.
float excessAt(const FloatImage& change, const FloatImage& referenceChange, glm::ivec2 pixel, int channel) {
    const float error = std::abs(change.at(pixel.x, pixel.y, channel) - referenceChange.at(pixel.x, pixel.y, channel));
    const glm::ivec2 low = glm::max(pixel - maskingReach, 0);
    const glm::ivec2 high = glm::min(pixel + maskingReach, {change.width() - 1, change.height() - 1});
    float excused = 0.0F;
    for (int y = low.y; y <= high.y && excused < error; ++y) {
        for (int x = low.x; x <= high.x; ++x) {
            excused = std::max(excused, std::abs(referenceChange.at(x, y, channel)));
        }
    }
    return std::max(error - excused, 0.0F);
}

} // namespace

std::optional<double> FlickerMeter::next(const Comparison& comparison, const Motion& motion) {
    Past now{.sharp = comparison.countedValues()};
    now.smooth = {blurred(now.sharp[0], eyeBlur), blurred(now.sharp[1], eyeBlur)};
    now.velocities = dilated(motion.velocities.resized(now.sharp[0].size()));
    const Past then = std::exchange(past_, std::move(now));
    if (then.velocities.size() != past_.velocities.size()) {
        return std::nullopt;
    }
    const FloatImage places = formerPlaces(past_.velocities, then.velocities, motion);

    // All of the change, and the part of it that moving by less than a pixel cannot explain.
    std::array<FloatImage, 2> smooth;
    std::array<FloatImage, 2> sharp;
    for (std::size_t side = 0; side < 2; ++side) {
        smooth.at(side) = changeIn(past_.smooth.at(side), places, [&](float, glm::vec2 place, int channel) {
            return interpolated(then.smooth.at(side), place, channel);
        });
        const auto held = [&](float value, glm::vec2 place, int channel) {
            return heldToNeighbours(value, then.sharp.at(side), place, channel);
        };
        sharp.at(side) = blurred(changeIn(past_.sharp.at(side), places, held), eyeBlur);
    }

    const float rounding = 0.5F / 255.0F * comparison.side(0).form.peak(); // Half of a display level.
    const ByteImage* mask = comparison.mask();
    std::vector<glm::dvec2> rows(static_cast<std::size_t>(places.height()), glm::dvec2(0.0)); // A sum and a count.
    parallelFor(places.height(), [&](int y) {
        for (int x = 0; x < places.width(); ++x) {
            const bool counts = places.at(x, y, 2) != 0.0F && (mask == nullptr || mask->at(x, y) != 0);
            for (int channel = 0; counts && channel < sharp[0].channels(); ++channel) {
                const float all = std::max(excessAt(smooth[0], smooth[1], {x, y}, channel) - rounding, 0.0F);
                const float sudden = std::clamp(excessAt(sharp[0], sharp[1], {x, y}, channel) - rounding, 0.0F, all);
                rows[static_cast<std::size_t>(y)] += glm::dvec2(sudden + (creepWeight * (all - sudden)), 1.0);
            }
        }
    });
    const glm::dvec2 total = std::accumulate(rows.begin(), rows.end(), glm::dvec2(0.0));
    return total.y > 0.0 ? std::optional(total.x / total.y) : std::nullopt;
}

} // namespace vitrine::measure
