#include "gpu/layer_albedo.hpp"

#include "core/visible_facets.hpp"
#include "gpu/layer_maths.hpp"

namespace vitrine {
namespace {

constexpr int albedoTableSide = 32;

glm::vec2 facetAlbedo(glm::vec3 toEye, float roughness) {
    constexpr int samples = 512;
    const float alpha = roughness * roughness;
    const float eyeRoot = layer_maths::maskingRoot(alpha, toEye.z);
    glm::vec2 sum(0.0F);
    for (int i = 0; i < samples; ++i) {
        // Crowding the samples into the tail finds where the horizon cuts it.
        const glm::vec2 unit = sobol(static_cast<std::uint32_t>(i)) + 0.5F / samples;
        const glm::vec3 facet = visibleFacet(toEye, alpha, {1.0F - (unit.x * unit.x), unit.y});
        if (const float cosLight = glm::reflect(-toEye, facet).z; cosLight > 0.0F) {
            // The lobe over the density of visible facets is masking and shadowing over masking.
            const float unshadowed = cosLight * (toEye.z + eyeRoot) /
                                     ((cosLight * eyeRoot) + (toEye.z * layer_maths::maskingRoot(alpha, cosLight)));
            const float grazing = layer_maths::schlickWeight(glm::dot(toEye, facet));
            sum += 2.0F * unit.x * unshadowed * glm::vec2(1.0F - grazing, grazing);
        }
    }
    return sum / float{samples};
}

/// The midpoint rule over half the hemisphere, with its rings crowded towards the horizon.
float sheenAlbedo(glm::vec3 toEye, float roughness) {
    constexpr int rings = 24;
    constexpr int spokes = 16;
    float sum = 0.0F;
    for (int ring = 0; ring < rings; ++ring) {
        const float root = (static_cast<float>(ring) + 0.5F) / rings;
        const float height = root * root;
        for (int spoke = 0; spoke < spokes; ++spoke) {
            const glm::vec2 around = unitCircle(pi * (static_cast<float>(spoke) + 0.5F) / spokes);
            const glm::vec3 toLight(around * std::sqrt(1.0F - (height * height)), height);
            sum += 2.0F * root * layer_maths::sheenLobe(roughness, {0.0F, 0.0F, 1.0F}, toEye, toLight);
        }
    }
    return sum * tau / (rings * spokes);
}

} // namespace

const FloatImage& layerAlbedoTable() {
    // On one thread, since the first to ask may be one of parallelFor's.
    static const FloatImage table = [] {
        FloatImage image({albedoTableSide, albedoTableSide}, 4);
        const glm::vec2 least = glm::sqrt(glm::vec2(layer_maths::MOST_GRAZING, layer_maths::CLEAR_ROUGHNESS));
        for (int y = 0; y < albedoTableSide; ++y) {
            for (int x = 0; x < albedoTableSide; ++x) {
                const glm::vec2 roots = glm::mix(least, glm::vec2(1.0F), glm::vec2(x, y) / (albedoTableSide - 1.0F));
                const glm::vec2 at = roots * roots;
                const glm::vec3 toEye(std::sqrt(1.0F - (at.x * at.x)), 0.0F, at.x);
                const glm::vec3 albedo(facetAlbedo(toEye, at.y), sheenAlbedo(toEye, at.y));
                std::copy_n(&albedo.x, 3, &image.at(x, albedoTableSide - 1 - y));
            }
        }
        return image;
    }();
    return table;
}

glm::vec3 layerAlbedoAt(float cosEye, float roughness) {
    const FloatImage& table = layerAlbedoTable();
    const glm::vec2 place = layer_maths::albedoPlace(cosEye, roughness) * (albedoTableSide - 1.0F);
    const glm::ivec2 low = glm::clamp(glm::ivec2(place), 0, albedoTableSide - 2);
    const glm::vec2 fraction = place - glm::vec2(low);
    const auto texel = [&](int right, int up) {
        const int x = low.x + right;
        const int y = albedoTableSide - 1 - low.y - up;
        return glm::vec3(table.at(x, y, 0), table.at(x, y, 1), table.at(x, y, 2));
    };
    return glm::mix(glm::mix(texel(0, 0), texel(1, 0), fraction.x), glm::mix(texel(0, 1), texel(1, 1), fraction.x),
                    fraction.y);
}

} // namespace vitrine
