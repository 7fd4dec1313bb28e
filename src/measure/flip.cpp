#include "measure/flip.hpp"

#include "core/color.hpp"
#include "core/parallel.hpp"
#include "measure/plane.hpp"

#include <bit>
#include <cmath>
#include <numbers>
#include <optional>
#include <stdexcept>
#include <utility>

namespace vitrine::measure {
namespace {

// ---- Colour ----

/// To XYZ over that of white, from the chromaticities of sRGB's primaries and of D65.
glm::mat3 rgbToRelativeXyz() {
    const auto xyz = [](double x, double y) { return glm::dvec3(x, y, 1.0 - x - y) / y; };
    const glm::dvec3 white = xyz(0.3127, 0.3290);
    const glm::dmat3 primaries(xyz(0.64, 0.33), xyz(0.30, 0.60), xyz(0.15, 0.06));
    const glm::dvec3 amounts = glm::inverse(primaries) * white;
    return glm::dmat3(primaries[0] * amounts[0] / white, primaries[1] * amounts[1] / white,
                      primaries[2] * amounts[2] / white);
}

/// To Y, X - Y and Y - Z. That is YyCxCz without its scales and offset, which a filter that sums to 1 leaves alone.
glm::mat3 rgbToOpponent() {
    return glm::mat3({0, 1, 0}, {1, -1, 1}, {0, 0, -1}) * rgbToRelativeXyz();
}

using Colors = std::array<Block, 3>;

Colors transformed(const glm::mat3& matrix, const Colors& colors) {
    Colors result;
    for (int channel = 0; channel < 3; ++channel) {
        const glm::vec3 weights(matrix[0][channel], matrix[1][channel], matrix[2][channel]);
        Block& out = result.at(static_cast<std::size_t>(channel));
        for (std::size_t i = 0; i < blockLength; ++i) {
            out[i] = (weights.x * colors[0][i]) + (weights.y * colors[1][i]) + (weights.z * colors[2][i]);
        }
    }
    return result;
}

/// What is no number becomes `low`.
void clampBlock(Block& values, float low, float high) {
    for (float& value : values) {
        value = value > low ? value : low;
    }
    for (float& value : values) {
        value = value < high ? value : high;
    }
}

/// CIELAB's curve: a cube root, with its tangent in place of the lowest part.
void compressForLab(Block& values) {
    constexpr float knee = 6.0F / 29.0F;
    constexpr std::int32_t bitsOfOne = 0x3F80'0000;
    Block above = values;
    clampBlock(above, knee * knee * knee, 2.0F);
    for (std::size_t i = 0; i < blockLength; ++i) {
        // A float's bits are roughly its logarithm, which gives a start within 6%. Halley's method does the rest.
        const float value = above[i];
        const auto logarithm = static_cast<float>(std::bit_cast<std::int32_t>(value) - bitsOfOne);
        const auto improved = [value](float root) {
            const float cube = root * root * root;
            return root * (cube + value + value) / (cube + cube + value);
        };
        const auto start = std::bit_cast<float>(static_cast<std::int32_t>(logarithm * (1.0F / 3.0F)) + bitsOfOne);
        values[i] = improved(improved(start)) + ((values[i] - value) * (1.0F / (3.0F * knee * knee)));
    }
}

/// L*a*b* with the Hunt effect: the darker a colour, the less its chroma counts.
Colors huntLab(const glm::mat3& toXyz, Colors rgb) {
    std::ranges::for_each(rgb, [](Block& channel) { clampBlock(channel, 0.0F, 1.0F); });
    Colors xyz = transformed(toXyz, rgb);
    std::ranges::for_each(xyz, compressForLab);
    Colors lab;
    for (std::size_t i = 0; i < blockLength; ++i) {
        const float lightness = (116.0F * xyz[1][i]) - 16.0F;
        lab[0][i] = lightness;
        lab[1][i] = 0.01F * lightness * 500.0F * (xyz[0][i] - xyz[1][i]);
        lab[2][i] = 0.01F * lightness * 200.0F * (xyz[1][i] - xyz[2][i]);
    }
    return lab;
}

/// The HyAB distance of Abasi et al. 2020, which holds for large differences too, compressed.
float colorDistance(const Colors& one, const Colors& other, std::size_t i) {
    const float a = one[1][i] - other[1][i];
    const float b = one[2][i] - other[2][i];
    return std::pow(std::abs(one[0][i] - other[0][i]) + std::sqrt((a * a) + (b * b)), 0.7F);
}

// ---- Tone mapping ----

/// Narkowicz's fit of the ACES curve, x (a x + b) / (x (c x + d) + e), with his 0.6 folded in.
struct AcesCurve {
    static constexpr float a = 2.51F * 0.6F * 0.6F;
    static constexpr float b = 0.03F * 0.6F;
    static constexpr float c = 2.43F * 0.6F * 0.6F;
    static constexpr float d = 0.59F * 0.6F;
    static constexpr float e = 0.14F;

    static void apply(Block& light, float exposure) {
        std::ranges::transform(light, light.begin(), [exposure](float x) { return x * exposure; });
        clampBlock(light, 0.0F, 100.0F); // Far into white, and safe to square.
        for (float& x : light) {
            x = x * ((a * x) + b) / ((x * ((c * x) + d)) + e);
        }
    }

    static float inverse(float shown) {
        const float square = a - (shown * c);
        const float half = 0.5F * (b - (shown * d));
        return (std::sqrt((half * half) + (square * shown * e)) - half) / square;
    }
};

// ---- The observer ----

/// A derivative of a Gaussian, whose positive weights sum to 1 and whose negative ones to -1.
template <class Factor>
Kernel detectorKernel(Kernel gaussian, const Factor& factor) {
    glm::vec2 sums(0.0F);
    for (auto x = -std::ssize(gaussian) / 2; float& weight : gaussian) {
        weight *= static_cast<float>(factor(static_cast<double>(x++)));
        sums[weight < 0.0F ? 1 : 0] += std::abs(weight);
    }
    for (float& weight : gaussian) {
        weight /= sums[weight < 0.0F ? 1 : 0];
    }
    return gaussian;
}

/// One row of a picture, as it is perceived.
struct PerceivedRow {
    std::vector<Colors> lab;
    std::array<Row, 2> edges;  ///< Along x and y.
    std::array<Row, 2> points; ///< Likewise.
};

class Observer {
public:
    Observer(Size size, double pixelsPerDegree);

    /// Looks at two pictures: as they are, or exposed and tone mapped. Raises `errors` to what it sees.
    void compare(const std::array<const FloatImage*, 2>& pictures, std::optional<float> exposure, FloatImage& errors);

private:
    using Opponents = std::array<Plane, 3>;

    void takeRow(const FloatImage& picture, int y, std::optional<float> exposure, Opponents& planes) const;
    [[nodiscard]] PerceivedRow perceive(const Opponents& planes, int y) const;
    [[nodiscard]] float errorAt(const PerceivedRow& one, const PerceivedRow& other, int x) const;

    glm::mat3 toXyz_ = rgbToRelativeXyz();
    glm::mat3 toOpponent_ = rgbToOpponent();
    glm::mat3 fromOpponent_ = glm::inverse(toOpponent_);
    float largestDistance_ = 0.0F;

    Kernel achromatic_;
    Kernel redGreen_;
    std::array<Kernel, 2> blueYellow_;
    float secondShare_ = 0.0F; ///< Of those two.
    Kernel smooth_;
    Kernel edge_;
    Kernel point_;

    std::array<Opponents, 2> planes_;
};

Observer::Observer(Size size, double pixelsPerDegree) {
    // Each contrast sensitivity function is a sum of terms a sqrt(pi / b) exp(-pi^2 x^2 / b), with x in degrees.
    const auto sigmaOf = [&](double b) { return pixelsPerDegree * std::sqrt(0.5 * b) / std::numbers::pi; };
    const auto reach = [](double sigmas) { return static_cast<int>(std::ceil(sigmas)); };
    const int radius = reach(3.0 * sigmaOf(0.04));
    const auto term = [&](double b) { return gaussianKernel(sigmaOf(b), std::min(radius, reach(4.5 * sigmaOf(b)))); };
    achromatic_ = term(0.0047);
    redGreen_ = term(0.0053);
    blueYellow_ = {term(0.04), term(0.025)};
    const auto volume = [](double a, double b, const Kernel& kernel) {
        const double middle = kernel[kernel.size() / 2];
        return a * std::sqrt(std::numbers::pi / b) / (middle * middle);
    };
    const double second = volume(13.5, 0.025, blueYellow_[1]);
    secondShare_ = static_cast<float>(second / (volume(34.1, 0.04, blueYellow_[0]) + second));

    constexpr double detectorDegrees = 0.082; // From trough to peak, of the eye's edge detector.
    const double sigma = 0.5 * detectorDegrees * pixelsPerDegree;
    smooth_ = gaussianKernel(sigma, reach(3.0 * sigma));
    edge_ = detectorKernel(smooth_, [](double x) { return -x; });
    point_ = detectorKernel(smooth_, [sigma](double x) { return (x * x / (sigma * sigma)) - 1.0; });

    // No two colours are further apart than green and blue.
    largestDistance_ = colorDistance(huntLab(toXyz_, {Block{}, Block{1.0F}, Block{}}),
                                     huntLab(toXyz_, {Block{}, Block{}, Block{1.0F}}), 0);
    for (Opponents& planes : planes_) {
        planes.fill(Plane(size));
    }
}

void Observer::takeRow(const FloatImage& picture, int y, std::optional<float> exposure, Opponents& planes) const {
    const std::span<const float> values = picture.row(y);
    for (std::size_t block = 0; block < planes[0].row(y).size(); ++block) {
        Colors rgb{};
        const std::span<const float> rest = values.subspan(3 * block * blockLength);
        for (std::size_t i = 0; i < std::min(blockLength, rest.size() / 3); ++i) {
            rgb[0][i] = rest[3 * i];
            rgb[1][i] = rest[(3 * i) + 1];
            rgb[2][i] = rest[(3 * i) + 2];
        }
        for (Block& channel : rgb) {
            if (exposure) {
                AcesCurve::apply(channel, *exposure);
            }
            clampBlock(channel, 0.0F, 1.0F);
        }
        const Colors opponent = transformed(toOpponent_, rgb);
        for (std::size_t channel = 0; channel < 3; ++channel) {
            planes.at(channel).row(y)[block] = opponent.at(channel);
        }
    }
}

PerceivedRow Observer::perceive(const Opponents& planes, int y) const {
    const Plane& luminance = planes[0];
    const Row smooth = luminance.filteredDown(y, smooth_);
    PerceivedRow row{.edges = {luminance.filteredAcross(smooth, edge_), luminance.filteredRow(y, smooth_, edge_)},
                     .points = {luminance.filteredAcross(smooth, point_), luminance.filteredRow(y, smooth_, point_)}};
    const Row achromatic = luminance.filteredRow(y, achromatic_, achromatic_);
    const Row redGreen = planes[1].filteredRow(y, redGreen_, redGreen_);
    const Row wide = planes[2].filteredRow(y, blueYellow_[0], blueYellow_[0]);
    const Row narrow = planes[2].filteredRow(y, blueYellow_[1], blueYellow_[1]);
    row.lab.reserve(smooth.size());
    for (std::size_t block = 0; block < smooth.size(); ++block) {
        Colors opponent{achromatic[block], redGreen[block], wide[block]};
        for (std::size_t i = 0; i < blockLength; ++i) {
            opponent[2][i] += secondShare_ * (narrow[block][i] - opponent[2][i]);
        }
        row.lab.push_back(huntLab(toXyz_, transformed(fromOpponent_, opponent)));
    }
    return row;
}

float Observer::errorAt(const PerceivedRow& one, const PerceivedRow& other, int x) const {
    const std::size_t block = static_cast<std::size_t>(x) / blockLength;
    const std::size_t i = static_cast<std::size_t>(x) % blockLength;
    // Large differences all look alike, so those beyond the knee share the last twentieth of the scale.
    constexpr float knee = 0.4F;
    constexpr float atKnee = 0.95F;
    const float distance = colorDistance(one.lab[block], other.lab[block], i) / largestDistance_;
    const float color =
        distance < knee ? distance * (atKnee / knee) : atKnee + ((distance - knee) * ((1.0F - atKnee) / (1.0F - knee)));

    const auto strength = [&](const std::array<Row, 2>& response) {
        return glm::length(glm::vec2(response[0][block][i], response[1][block][i]));
    };
    const float change = std::max(std::abs(strength(one.edges) - strength(other.edges)),
                                  std::abs(strength(one.points) - strength(other.points)));
    return std::pow(color, 1.0F - std::sqrt(change / std::numbers::sqrt2_v<float>));
}

void Observer::compare(const std::array<const FloatImage*, 2>& pictures, std::optional<float> exposure,
                       FloatImage& errors) {
    parallelFor(errors.height(), [&](int y) {
        takeRow(*pictures[0], y, exposure, planes_[0]);
        takeRow(*pictures[1], y, exposure, planes_[1]);
    });
    parallelFor(errors.height(), [&](int y) {
        const PerceivedRow one = perceive(planes_[0], y);
        const PerceivedRow other = perceive(planes_[1], y);
        for (int x = 0; float& error : errors.row(y)) {
            error = std::max(error, errorAt(one, other, x++));
        }
    });
}

FloatImage noErrors(const FloatImage& test, const FloatImage& reference) {
    if (test.size() != reference.size() || test.channels() != 3 || reference.channels() != 3) {
        throw std::invalid_argument("FLIP compares two RGB images of one size");
    }
    return {test.size(), 1};
}

} // namespace

FloatImage ldrFlip(const FloatImage& test, const FloatImage& reference, double pixelsPerDegree) {
    FloatImage errors = noErrors(test, reference);
    Observer(test.size(), pixelsPerDegree).compare({&test, &reference}, std::nullopt, errors);
    return errors;
}

Range<float> flipExposures(const FloatImage& reference) {
    std::vector<float> levels;
    levels.reserve(reference.size().area());
    const std::span<const float> values = reference.values();
    for (std::size_t i = 0; i < values.size(); i += 3) {
        const float level = luminance({values[i], values[i + 1], values[i + 2]});
        levels.push_back(std::isnormal(level) && level > 0.0F ? level : 0.0F);
    }
    // No exposure shows black at 0.85. Where that is the median, as around an object in the void, the rest decide.
    if (std::cmp_greater_equal(2 * std::ranges::count(levels, 0.0F), levels.size())) {
        std::erase(levels, 0.0F);
    }
    if (levels.empty()) {
        return {};
    }
    const auto middle = levels.begin() + (std::ssize(levels) / 2);
    std::ranges::nth_element(levels, middle);
    const float shown = std::log2(AcesCurve::inverse(0.85F));
    return {shown - std::log2(std::ranges::max(levels)), shown - std::log2(*middle)};
}

FloatImage hdrFlip(const FloatImage& test, const FloatImage& reference, double pixelsPerDegree) {
    constexpr int mostExposures = 40; // Beyond a trillion to one, they are more than a stop apart.
    FloatImage errors = noErrors(test, reference);
    Observer observer(test.size(), pixelsPerDegree);
    const auto [first, last] = flipExposures(reference);
    const int count = std::clamp(static_cast<int>(std::ceil(last - first)), 2, mostExposures);
    for (int step = 0; step < count; ++step) {
        const float stops = glm::mix(first, last, static_cast<float>(step) / static_cast<float>(count - 1));
        observer.compare({&test, &reference}, std::exp2(stops), errors);
    }
    return errors;
}

} // namespace vitrine::measure
