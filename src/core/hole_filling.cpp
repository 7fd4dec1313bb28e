#include "core/hole_filling.hpp"

#include <cmath>

namespace vitrine {
namespace {

/// The mean of what is known in each block of four.
FloatImage halvedAroundHoles(const FloatImage& image) {
    FloatImage half(image.size().dividedBy(2), 1);
    for (int y = 0; y < half.height(); ++y) {
        for (int x = 0; x < half.width(); ++x) {
            glm::vec2 sum(0.0F);
            for (int corner = 0; corner < 4; ++corner) {
                const float value = image.at(std::min((2 * x) + (corner % 2), image.width() - 1),
                                             std::min((2 * y) + (corner / 2), image.height() - 1));
                sum += std::isnan(value) ? glm::vec2(0.0F) : glm::vec2(value, 1.0F);
            }
            half.at(x, y) = sum.y > 0.0F ? sum.x / sum.y : NAN;
        }
    }
    return half;
}

} // namespace

// Laplace's equation by cascadic multigrid: each level starts from the one of half its size, and is then relaxed.
void fillHoles(FloatImage& image) {
    constexpr int sweeps = 12;
    std::vector<glm::i16vec2> holes;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (std::isnan(image.at(x, y))) {
                holes.emplace_back(x, y);
            }
        }
    }
    if (holes.empty() || holes.size() == image.size().area()) {
        return;
    }
    FloatImage half = halvedAroundHoles(image);
    fillHoles(half);
    for (const glm::ivec2 hole : holes) {
        image.at(hole.x, hole.y) = half.at(hole.x / 2, hole.y / 2);
    }
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (const glm::ivec2 hole : holes) {
            const glm::ivec2 before = glm::max(hole - 1, 0);
            const glm::ivec2 after = glm::min(hole + 1, {image.width() - 1, image.height() - 1});
            image.at(hole.x, hole.y) = 0.25F * ((image.at(before.x, hole.y) + image.at(after.x, hole.y)) +
                                                (image.at(hole.x, before.y) + image.at(hole.x, after.y)));
        }
        std::ranges::reverse(holes); // So that no direction is favoured.
    }
}

} // namespace vitrine
