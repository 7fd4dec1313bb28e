#include "io/image/primaries.hpp"

#include "core/error.hpp"

#include <glm/gtc/type_ptr.hpp>

#include <cmath>

namespace vitrine::io {
namespace {

glm::dvec3 xyzOf(glm::dvec2 chromaticity) {
    return {chromaticity, 1.0 - chromaticity.x - chromaticity.y};
}

glm::dmat3 scalingBy(glm::dvec3 factors) {
    return {{factors.x, 0.0, 0.0}, {0.0, factors.y, 0.0}, {0.0, 0.0, factors.z}};
}

glm::dmat3 rgbToXyz(const Primaries& space) {
    const glm::dmat3 unscaled(xyzOf(space.red), xyzOf(space.green), xyzOf(space.blue));
    return unscaled * scalingBy(glm::inverse(unscaled) * xyzOf(space.white) / space.white.y);
}

} // namespace

void convertToSrgb(FloatImage& light, const Primaries& from) {
    const glm::dmat3 toCones({0.8951, -0.7502, 0.0389}, {0.2664, 1.7135, -0.0685}, {-0.1614, 0.0367, 1.0296});
    const glm::dmat3 source = toCones * rgbToXyz(from);
    const glm::dmat3 target = toCones * rgbToXyz(Primaries());
    // This is how OpenEXR marks XYZ itself, whose white stands for no illuminant.
    const bool isXyz = from.red == glm::dvec2(1.0, 0.0) && from.green == glm::dvec2(0.0, 1.0);
    const glm::dvec3 white(1.0);
    const glm::dvec3 adaptation = isXyz ? white : (target * white) / (source * white);
    const glm::mat3 toSrgb(glm::inverse(target) * scalingBy(adaptation) * source);
    if (!std::isnormal(glm::determinant(toSrgb))) {
        throw InputError("its chromaticities are no colour space; save it again");
    }
    float change = 0.0F;
    for (int column = 0; column < 3; ++column) {
        change += glm::distance(toSrgb[column], glm::mat3(1.0F)[column]);
    }
    const std::span<float> values = light.values();
    for (std::size_t texel = 0; texel < values.size() && change > 2e-3F; texel += 3) {
        // An infinite channel would spread to the others as NaN.
        const glm::vec3 color = glm::make_vec3(&values[texel]);
        const glm::vec3 converted = glm::any(glm::isinf(color)) ? color : toSrgb * color;
        std::copy_n(glm::value_ptr(converted), 3, &values[texel]);
    }
}

} // namespace vitrine::io
