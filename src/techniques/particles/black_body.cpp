#include "techniques/particles/black_body.hpp"

#include "core/spectrum.hpp"

namespace vitrine::particles {
namespace {

glm::dvec3 planckXyz(double kelvin) {
    constexpr double secondRadiationConstant = 1.4388e7; // In nanometre kelvins.
    glm::dvec3 sum(0.0);
    for (int step = 0; step <= 80; ++step) {
        const double nm = 380.0 + (5.0 * step);
        sum += colorMatching(nm) / (std::pow(nm, 5.0) * std::expm1(secondRadiationConstant / (nm * kelvin)));
    }
    return sum;
}

} // namespace

glm::vec3 blackBodyXyz(float kelvin) {
    static const double unit = planckXyz(1750.0).y;
    return planckXyz(kelvin) / unit;
}

glm::vec3 blackBodyRadiance(float kelvin) {
    const glm::vec3 rgb = rgbOfXyz(blackBodyXyz(kelvin));
    return glm::max(rgb, 0.004F * rgb.r);
}

} // namespace vitrine::particles
