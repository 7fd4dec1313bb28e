#include "techniques/environment/lobes.hpp"

#include "core/parallel.hpp"
#include "techniques/environment/shader_maths.hpp"

namespace vitrine::environment {
namespace {

constexpr int lobeCount = 4;

glm::vec2 integrateLobe(int lobe, float cosEye, float roughness) {
    constexpr int samples = 256;
    const glm::vec3 normal(0.0F, 0.0F, 1.0F);
    const glm::vec3 toEye(std::sqrt(1.0F - (cosEye * cosEye)), 0.0F, cosEye);
    const float alpha = roughness * roughness;
    glm::vec2 sum(0.0F);
    for (int i = 0; i < samples; ++i) {
        // Crowding the samples into the tail finds where the horizon cuts it.
        const glm::vec2 unit = sobol(static_cast<std::uint32_t>(i)) + 0.5F / samples;
        const glm::vec3 toLight = shader::sampleLobe(lobe, alpha, toEye, {1.0F - (unit.x * unit.x), unit.y});
        if (const float density = shader::lobeDensity(lobe, alpha, normal, toEye, toLight); density > 0.0F) {
            sum += 2.0F * unit.x * shader::lobeFactors(lobe, alpha, 0.0F, normal, toEye, toLight) / density;
        }
    }
    return sum / float{samples};
}

} // namespace

const FloatImage& reflectanceTables() {
    static const FloatImage tables = [] {
        FloatImage image({reflectanceTableSide, lobeCount * reflectanceTableSide}, 2);
        parallelFor(image.height(), [&image](int row) {
            for (int x = 0; x < reflectanceTableSide; ++x) {
                const glm::vec2 least(std::sqrt(shader::LEAST_COSINE), shader::LEAST_ROUGHNESS);
                const glm::vec2 at = glm::mix(least, glm::vec2(1.0F),
                                              glm::vec2(x, row % reflectanceTableSide) / (reflectanceTableSide - 1.0F));
                const glm::vec2 integral = integrateLobe(row / reflectanceTableSide, at.x * at.x, at.y);
                std::copy_n(&integral.x, 2, &image.at(x, image.height() - 1 - row));
            }
        });
        return image;
    }();
    return tables;
}

float roughnessOfGloss(float gloss) {
    return std::pow(2.0F / (std::exp2(12.0F * gloss) + 2.0F), 0.25F);
}

} // namespace vitrine::environment
