#include "techniques/environment/coatings.hpp"

#include "core/fresnel.hpp"
#include "core/spectrum.hpp"
#include "techniques/environment/shader_maths.hpp"

#include <array>
#include <complex>

namespace vitrine::environment {
namespace {

using Complex = std::complex<float>;

/// A medium as a wave of one direction meets it.
struct Medium {
    /// `lean` is the index times the sine, which Snell's law keeps the same in every layer.
    Medium(Complex index, float lean) : square(index * index), normal(std::sqrt(square - (lean * lean) + 1e-7F)) {}

    /// The amplitudes that a boundary reflects of the two polarisations. Their signs carry the half-wave shift.
    [[nodiscard]] std::array<Complex, 2> against(const Medium& far) const {
        return {(normal - far.normal) / (normal + far.normal),
                (far.square * normal - square * far.normal) / (far.square * normal + square * far.normal)};
    }

    Complex square;
    Complex normal; ///< The index times the cosine. It is imaginary beyond the critical angle.
};

float sineOf(float cosine) {
    return std::sqrt(std::max(1.0F - (cosine * cosine), 0.0F));
}

/// A film as light of one direction meets it, at any wavelength.
class FilmAtAngle {
public:
    FilmAtAngle(const Film& film, float cosine) {
        const float lean = film.outerIndex * sineOf(cosine);
        const Medium layer(film.index, lean);
        top_ = Medium(film.outerIndex, lean).against(layer);
        bottom_ = layer.against(Medium(film.baseIndex, lean));
        path_ = Complex(0.0F, 2.0F * tau * film.nanometres) * layer.normal;
    }

    [[nodiscard]] float reflectance(float wavelength) const {
        const Complex delay = std::exp(path_ / wavelength);
        const auto of = [delay](Complex top, Complex bottom) {
            return std::norm(top + bottom * delay) / std::max(std::norm(1.0F + top * bottom * delay), 1e-20F);
        };
        return std::min(0.5F * (of(top_[0], bottom_[0]) + of(top_[1], bottom_[1])), 1.0F);
    }

private:
    std::array<Complex, 2> top_;
    std::array<Complex, 2> bottom_;
    Complex path_;
};

struct Band {
    float wavelength = 0.0F;
    glm::vec3 weight{0.0F};
};

/// The weights add up to white.
std::vector<Band> bandsOf(bool spectral) {
    if (!spectral) {
        return {{650.0F, {1, 0, 0}}, {510.0F, {0, 1, 0}}, {475.0F, {0, 0, 1}}};
    }
    // Even steps in frequency, as the fringes have. These are enough for an optical thickness of 9 micrometres.
    constexpr int count = 48;
    std::vector<Band> bands;
    glm::vec3 total(0.0F);
    for (int i = 0; i < count; ++i) {
        const float wavelength = 1.0F / glm::mix(1.0F / 390.0F, 1.0F / 720.0F, (static_cast<float>(i) + 0.5F) / count);
        bands.push_back({wavelength, rgbOfXyz(colorMatching(wavelength)) * wavelength * wavelength});
        total += bands.back().weight;
    }
    for (Band& band : bands) {
        band.weight /= total;
    }
    return bands;
}

} // namespace

float conductorFresnel(float index, float extinction, float cosine, FresnelFormula formula) {
    if (formula == FresnelFormula::Exact) {
        return vitrine::conductorFresnel(index, extinction, cosine);
    }
    const float headOn = vitrine::conductorFresnel(index, extinction, 1.0F);
    const float schlick = vitrine::schlickFresnel(glm::vec3(headOn), cosine).x;
    if (formula == FresnelFormula::Schlick) {
        return schlick;
    }
    // Metals dip before they rise to 1. This term is zero at both ends, and makes the curve exact at 82 degrees.
    constexpr float fitted = 1.0F / 7.0F;
    const auto dip = [](float at) { return at * std::pow(1.0F - at, 6.0F); };
    const float excess = conductorFresnel(index, extinction, fitted, FresnelFormula::Schlick) -
                         vitrine::conductorFresnel(index, extinction, fitted);
    return schlick - (excess * dip(cosine) / dip(fitted));
}

Coating polishedMetal(Metal metal, FresnelFormula formula) {
    // Index and extinction near 650, 550 and 450 nm, in the order of Metal.
    static const std::array<std::array<glm::vec3, 2>, 4> constants{{{{{1.49F, 0.96F, 0.62F}, {7.8F, 6.7F, 5.5F}}},
                                                                    {{{0.14F, 0.12F, 0.15F}, {4.2F, 3.3F, 2.5F}}},
                                                                    {{{0.17F, 0.35F, 1.5F}, {3.2F, 2.7F, 1.9F}}},
                                                                    {{{0.21F, 1.02F, 1.17F}, {3.7F, 2.6F, 2.4F}}}}};
    return [optics = constants.at(static_cast<std::size_t>(metal)), formula](float cosine, float /*filmFraction*/) {
        const auto channel = [&](int i) { return conductorFresnel(optics[0][i], optics[1][i], cosine, formula); };
        return glm::vec3(channel(0), channel(1), channel(2));
    };
}

float filmReflectance(const Film& film, float cosine, float wavelength) {
    return FilmAtAngle(film, cosine).reflectance(wavelength);
}

Coating filmOnBlack(const Film& film, float variation, bool spectral) {
    return [film, variation, bands = bandsOf(spectral)](float cosine, float filmFraction) {
        Film here = film;
        here.nanometres *= 1.0F + (variation * (2.0F * filmFraction - 1.0F));
        const FilmAtAngle layer(here, cosine);
        glm::vec3 sum(0.0F);
        for (const Band& band : bands) {
            sum += band.weight * layer.reflectance(band.wavelength);
        }
        return glm::clamp(sum, 0.0F, 1.0F);
    };
}

FloatImage tabulate(const Coating& coating) {
    FloatImage table({64, 128}, 4);
    for (int y = 0; y < table.height(); ++y) {
        for (int x = 0; x < table.width(); ++x) {
            const glm::vec2 place = glm::vec2(x, table.height() - 1 - y) / (table.size().vec() - 1.0F);
            const glm::vec3 reflectance = coating(place.x, place.y);
            std::copy_n(&reflectance.x, 3, &table.at(x, y));
        }
    }
    return table;
}

} // namespace vitrine::environment
