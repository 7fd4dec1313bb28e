#include "measure/mismatch.hpp"

#include "measure/plane.hpp"

#include <cmath>

namespace vitrine::measure {
namespace {

/// Grey, and blurred until noise and small errors no longer count.
FloatImage outlineOf(const Signal& signal) {
    const ByteImage shown = signal.displayed();
    FloatImage grey(shown.size(), 1);
    for (std::size_t pixel = 0; float& level : grey.values()) {
        const std::span<const std::uint8_t> rgb = shown.values().subspan(3 * pixel++, 3);
        level = static_cast<float>(rgb[0] + rgb[1] + rgb[2]);
    }
    return blurred(grey, std::clamp(std::min(shown.width(), shown.height()) / 200.0, 0.5, 8.0));
}

/// Pearson's, with `b` read from the other end along the axes that are `reversed`. It is 0 if either is plain.
double correlation(const FloatImage& a, const FloatImage& b, const ByteImage* mask, glm::bvec2 reversed) {
    double count = 0.0;
    glm::dvec2 sums(0.0);
    glm::dvec3 products(0.0); // aa, bb, ab
    for (int y = 0; y < a.height(); ++y) {
        for (int x = 0; x < a.width(); ++x) {
            if (mask == nullptr || mask->at(x, y) != 0) {
                const glm::dvec2 pair(a.at(x, y),
                                      b.at(reversed.x ? a.width() - 1 - x : x, reversed.y ? a.height() - 1 - y : y));
                count += 1.0;
                sums += pair;
                products += glm::dvec3(pair * pair, pair.x * pair.y);
            }
        }
    }
    const glm::dvec2 mean = sums / count;
    const glm::dvec3 spread = products / count - glm::dvec3(mean * mean, mean.x * mean.y);
    return std::min(spread.x, spread.y) > 1.0 ? spread.z / std::sqrt(spread.x * spread.y) : 0.0;
}

} // namespace

std::optional<Mismatch> findMismatch(const Comparison& comparison) {
    const FloatImage a = outlineOf(comparison.side(0));
    const FloatImage b = outlineOf(comparison.side(1));
    const double asGiven = correlation(a, b, comparison.mask(), {false, false});
    const std::array likeness{correlation(a, b, comparison.mask(), {false, true}),
                              correlation(a, b, comparison.mask(), {true, false}), -asGiven};
    const auto* best = std::ranges::max_element(likeness);
    // It must be a good match, and leave clearly less unexplained.
    if (*best > 0.4 && 1.0 - *best < (0.7 * (1.0 - asGiven)) - 0.01) {
        return static_cast<Mismatch>(best - likeness.begin());
    }
    return std::nullopt;
}

std::string_view explain(Mismatch mismatch) {
    constexpr std::array<std::string_view, 3> words{
        "looks upside down, as it matches far better turned over. PNG and EXR start with the top row; PFM and "
        "glReadPixels start with the bottom one",
        "looks mirrored, as it matches far better with left and right swapped. Vitrine's axes are right-handed",
        "looks inverted, as it is dark where the other side is light. Occlusion and shadow buffers hold visibility, "
        "with 1 for open"};
    return words.at(static_cast<std::size_t>(mismatch));
}

std::string_view keyOf(Mismatch mismatch) {
    constexpr std::array<std::string_view, 3> keys{"upside-down", "mirrored", "inverted"};
    return keys.at(static_cast<std::size_t>(mismatch));
}

} // namespace vitrine::measure
