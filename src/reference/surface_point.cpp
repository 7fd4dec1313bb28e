#include "reference/surface_point.hpp"

#include <glm/gtc/color_space.hpp>

namespace vitrine::reference {

SurfacePoint surfaceAt(const Hit& hit, const Ray& ray, glm::vec3 shift) {
    const Material& material = *hit.material;
    SurfacePoint point{.position = hit.position,
                       .normal = hit.shadingNormal,
                       .toEye = -ray.direction,
                       .color = material.baseColor * hit.tint,
                       .roughness = material.roughness,
                       .metallic = material.metallic,
                       .front = hit.front,
                       .travelled = hit.distance};
    const glm::vec2 uv = hit.uv + shift * hit.uvGradient;
    if (material.colorMap) {
        point.color *= glm::convertSRGBToLinear(glm::vec3(sampleMap(*material.colorMap, uv)));
    }
    if (material.normalMap) {
        const glm::vec4 relief = sampleMap(*material.normalMap, uv);
        const glm::vec3 tilt = 2.0F * glm::vec3(relief) - 1.0F;
        const float steepest = std::max({glm::length(hit.uvGradient[0]), glm::length(hit.uvGradient[1]), 1e-30F});
        point.normal =
            glm::normalize(hit.uvGradient * glm::vec2(tilt) / steepest + point.normal * std::max(tilt.z, 0.01F));
        point.roughness *= relief.a;
    }
    // Near a silhouette an interpolated normal can face away from the eye.
    if (const float facing = glm::dot(point.normal, point.toEye); facing < 0.01F) {
        point.normal = glm::normalize(point.normal + (0.01F - facing) * point.toEye);
    }
    return point;
}

} // namespace vitrine::reference
