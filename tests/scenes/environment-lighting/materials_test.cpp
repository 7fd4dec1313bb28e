#include "scenes/environment-lighting/bsdfs.hpp"
#include "scenes/environment-lighting/fixtures.hpp"
#include "techniques/environment/coatings.hpp"
#include "techniques/environment/lobes.hpp"

namespace vitrine::test {
namespace {

using namespace environment;

/// The fraction of a uniform environment that a white surface reflects, summed over rings about the mirror direction
/// that crowd towards it. Nothing of the lobes' own sampling is used.
double albedoOf(Lobe lobe, float gloss, float metallic, float cosEye, bool conserve) {
    const RoughBsdf bsdf({lobe, conserve, glm::vec3(1.0F), RoughLook::Microfacets{roughnessOfGloss(gloss), metallic}});
    const reference::SurfacePoint point{.toEye = {std::sqrt(1.0F - (cosEye * cosEye)), 0.0F, cosEye}};
    const glm::mat3 about = basisAround(glm::reflect(-point.toEye, point.normal));
    constexpr int samples = 4096;
    double sum = 0.0;
    for (std::uint32_t i = 0; i < samples; ++i) {
        const glm::vec2 unit = sobol(i) + 0.5F / samples;
        const glm::vec2 away = unitCircle(pi * unit.x * unit.x * unit.x);
        sum += bsdf.reflected(point, about * glm::vec3(away.y * unitCircle(tau * unit.y), away.x)).g * away.y * 3.0F *
               pi * unit.x * unit.x * tau;
    }
    return sum / samples;
}

/// One less the transmittance, which is a geometric series of real amplitudes.
double filmByTransmission(const Film& film, double cosine, double wavelength) {
    const glm::dvec3 n(film.outerIndex, film.index, film.baseIndex);
    const glm::dvec3 c = glm::sqrt(1.0 - (1.0 - (cosine * cosine)) * n.x * n.x / (n * n));
    const double phase = 4.0 * pi * n.y * film.nanometres * c.y / wavelength;
    double through = 0.0;
    for (const glm::dvec3 admittance : {n * c, n / c}) {
        const auto [outer, layer, base] = std::array{admittance.x, admittance.y, admittance.z};
        const double a = (layer - outer) / (layer + outer) * (layer - base) / (layer + base);
        const double b = 4.0 * outer * layer / ((outer + layer) * (layer + base));
        through += 0.5 * base / outer * b * b / (1.0 + (a * a) - (2.0 * a * std::cos(phase)));
    }
    return 1.0 - through;
}

} // namespace

TEST_CASE("environment-lighting: the lobes reflect what their closed forms say") {
    for (const auto& [gloss, expected] :
         {std::pair(0.0F, 0.307), {0.25F, 0.740}, {0.5F, 0.968}, {0.75F, 0.996}, {1.0F, 1.0}}) {
        CHECK(albedoOf(Lobe::Normalised, gloss, 1.0F, 1.0F, false) == Approx(expected).epsilon(0.01));
    }
    // Blinn's exponent is 64 and Phong's 16. Neither is normalised.
    CHECK(albedoOf(Lobe::Phong, 0.5F, 1.0F, 1.0F, false) == Approx(2.0 / 18.0).epsilon(0.01));
    CHECK(albedoOf(Lobe::BlinnPhong, 0.5F, 1.0F, 1.0F, false) == Approx(8.0 * 64.0 / (66.0 * 68.0)).epsilon(0.01));
}

TEST_CASE("environment-lighting: no rough material reflects more than it receives, though each does as published") {
    for (const Lobe lobe : {Lobe::Phong, Lobe::BlinnPhong, Lobe::Normalised, Lobe::Ggx}) {
        double maxAsPublished = 0.0;
        for (const float gloss : {0.0F, 0.3F, 0.6F, 1.0F}) {
            for (const float cosEye : {1.0F, 0.5F, 0.15F}) {
                INFO("lobe " << static_cast<int>(lobe) << ", gloss " << gloss << ", cosine " << cosEye);
                CHECK(albedoOf(lobe, gloss, 0.0F, cosEye, true) == near(1.0, 0.015));
                const double metal = albedoOf(lobe, gloss, 1.0F, cosEye, true);
                CHECK(metal < 1.015);
                CHECK((lobe != Lobe::Ggx || metal > 0.985));
                maxAsPublished = std::max(maxAsPublished, albedoOf(lobe, gloss, 0.0F, cosEye, false));
            }
        }
        CHECK(maxAsPublished > 1.15);
    }
}

TEST_CASE("environment-lighting: Fresnel's reflectance, exact and approximate") {
    using enum FresnelFormula;
    CHECK(conductorFresnel(1.5F, 0.0F, 1.0F, Schlick) == near(0.04, 1e-5));
    CHECK(conductorFresnel(1.5F, 0.0F, 0.5F, Schlick) == near(0.07, 1e-5));
    CHECK(conductorFresnel(1.5F, 0.0F, 0.0F, Schlick) == near(1.0, 1e-5));
    CHECK(vitrine::conductorFresnel(1.5F, 0.0F, 0.5F) == near(vitrine::dielectricFresnel(1.5F, 0.5F), 1e-5));
    CHECK(vitrine::conductorFresnel(1.5F, 7.8F, 1.0F) == near((0.25 + (7.8 * 7.8)) / (6.25 + (7.8 * 7.8)), 1e-5));
    // Aluminium dips near 80 degrees, where Schlick's curve only rises.
    for (const float cosine : {0.1F, 0.25F}) {
        const float exact = vitrine::conductorFresnel(1.5F, 7.8F, cosine);
        CHECK(conductorFresnel(1.5F, 7.8F, cosine, Lazanyi) == near(exact, 0.02));
        CHECK(conductorFresnel(1.5F, 7.8F, cosine, Schlick) > exact + 0.05F);
    }
}

TEST_CASE("environment-lighting: a thin film matches the series of its bounces, for every order of the indices") {
    std::array indices{1.0F, 1.25F, 1.5F};
    do {
        for (const float nanometres : {0.0F, 130.0F, 1700.0F}) {
            for (const float cosine : {1.0F, 0.8F}) {
                const Film film{nanometres, indices[1], indices[2], indices[0]};
                CHECK(filmReflectance(film, cosine, 510.0F) == near(filmByTransmission(film, cosine, 510.0), 1e-4));
            }
        }
    } while (std::ranges::next_permutation(indices).found);
    CHECK(filmReflectance({250.0F, 1.5F, 1.25F}, 1.0F, 510.0F) == near(0.08108, 1e-4));
    CHECK(filmReflectance({0.0F, 1.25F, 1.5F}, 1.0F, 510.0F) == near(0.04, 1e-5));
    const float matched = std::sqrt(1.5F);
    CHECK(filmReflectance({510.0F / (4.0F * matched), matched, 1.5F}, 1.0F, 510.0F) == near(0.0, 1e-5));
    CHECK(filmReflectance({250.0F, 1.5F, 0.5F}, 0.3F, 510.0F) == near(1.0, 1e-4));

    // A thick film washes out to grey, which three wavelengths cannot show.
    const auto colorfulness = [](bool spectral) {
        const glm::vec3 color = filmOnBlack({2000.0F, 1.33F, 1.0F}, 0.0F, spectral)(1.0F, 0.5F);
        return std::max({color.r, color.g, color.b}) - std::min({color.r, color.g, color.b});
    };
    CHECK(colorfulness(true) < 0.01F);
    CHECK(colorfulness(false) > 0.03F);
}

} // namespace vitrine::test
