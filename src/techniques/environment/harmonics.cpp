#include "techniques/environment/harmonics.hpp"

#include "techniques/environment/shader_maths.hpp"

namespace vitrine::environment {
namespace shader {
namespace {
#include "shaders/environment-lighting/harmonics.glsl"
} // namespace
} // namespace shader

namespace {

constexpr int harmonicCount = 16;

template <class Matrix>
auto& coefficient(Matrix& harmonics, int index) {
    return harmonics[index / 4][index % 4];
}

Harmonics scaledByBand(Harmonics harmonics, glm::vec4 factors) {
    for (int index = 0; index < harmonicCount; ++index) {
        coefficient(harmonics, index) *= factors[static_cast<int>(std::sqrt(index))];
    }
    return harmonics;
}

} // namespace

Harmonics harmonicsAt(glm::vec3 direction) {
    return shader::harmonicsAt(direction);
}

float valueAt(const Harmonics& function, glm::vec3 direction) {
    return shader::innerProduct(function, harmonicsAt(direction));
}

ColorHarmonics project(const Panorama& panorama) {
    const Size size = panorama.image().size();
    ColorHarmonics sum{Harmonics(0.0F), Harmonics(0.0F), Harmonics(0.0F)};
    for (int y = 0; y < size.height; ++y) {
        const float solidAngle = panorama.solidAngle(y);
        for (int x = 0; x < size.width; ++x) {
            const Harmonics basis = harmonicsAt(Panorama::directionAt((glm::vec2(x, y) + 0.5F) / size.vec()));
            const glm::vec3 power = panorama.texel(x, y) * solidAngle;
            sum = {sum[0] + basis * power.r, sum[1] + basis * power.g, sum[2] + basis * power.b};
        }
    }
    return sum;
}

Harmonics diffuseResponse(const Harmonics& radiance, bool windowed) {
    const glm::vec4 cosine(1.0F, 2.0F / 3.0F, 0.25F, 0.0F);
    const glm::vec4 hann = 0.5F + 0.5F * glm::cos(pi * glm::vec4(0, 1, 2, 3) / 3.0F);
    return scaledByBand(radiance, windowed ? cosine * hann : cosine);
}

Harmonics pinnedAtZenith(const Harmonics& response, float exact) {
    const Harmonics zenith = harmonicsAt({0.0F, 1.0F, 0.0F});
    // The square of (1 + y) / 2 has the Legendre coefficients 1/3, 1/2 and 1/6.
    const Harmonics fade = scaledByBand(zenith, 4.0F * pi * glm::vec4(1.0F / 3.0F, 1.0F / 6.0F, 1.0F / 30.0F, 0.0F));
    return response + fade * (exact - shader::innerProduct(response, zenith));
}

std::vector<Harmonics> fitWeights(std::span<const glm::vec3> directions, float regularisation) {
    // Each row is one of the normal equations: its coefficients, then its right-hand side for each direction.
    const std::size_t unknowns = harmonicCount;
    std::vector rows(unknowns, std::vector<double>(unknowns + directions.size()));
    for (std::size_t row = 0; row < unknowns; ++row) {
        rows[row][row] = static_cast<double>(regularisation) * regularisation;
        for (std::size_t light = 0; light < directions.size(); ++light) {
            const Harmonics basis = harmonicsAt(directions[light]);
            const double own = rows[row][unknowns + light] = coefficient(basis, static_cast<int>(row));
            for (std::size_t column = 0; column < unknowns; ++column) {
                rows[row][column] += own * coefficient(basis, static_cast<int>(column));
            }
        }
    }
    // Gauss and Jordan's elimination. The matrix is positive definite, so no rows need swapping.
    for (std::size_t pivot = 0; pivot < unknowns; ++pivot) {
        const std::vector<double> lead = rows[pivot];
        for (std::size_t row = 0; row < unknowns; ++row) {
            const double factor = (rows[row][pivot] - (row == pivot ? 1.0 : 0.0)) / lead[pivot];
            std::ranges::transform(rows[row], lead, rows[row].begin(),
                                   [factor](double value, double above) { return value - (factor * above); });
        }
    }
    std::vector<Harmonics> weights(directions.size());
    for (std::size_t light = 0; light < directions.size(); ++light) {
        for (std::size_t row = 0; row < unknowns; ++row) {
            coefficient(weights[light], static_cast<int>(row)) = static_cast<float>(rows[row][unknowns + light]);
        }
    }
    return weights;
}

} // namespace vitrine::environment
