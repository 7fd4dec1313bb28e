#include "reference/surface_point.hpp"

#include "gpu/layer_albedo.hpp"

namespace vitrine::reference {
namespace {

glm::vec3 mappedNormal(const Hit& hit, glm::vec3 texel, float scale, const MapPlacement& placement) {
    const glm::vec3 tilt = 2.0F * texel - 1.0F;
    const glm::vec2 lean = glm::vec2(tilt) * scale;
    const glm::vec3 upright = hit.shadingNormal * std::max(tilt.z, 0.01F);
    if (hit.tangent != glm::vec3(0.0F)) {
        return glm::normalize(hit.tangent * lean.x + hit.bitangent * lean.y + upright);
    }
    const auto& [uvSet, transform] = placement;
    const glm::mat2x3 gradient =
        (uvSet == UvSet::First ? hit.uvGradient : hit.secondUvGradient) * glm::transpose(glm::mat2(transform));
    const float steepest = std::max({glm::length(gradient[0]), glm::length(gradient[1]), 1e-30F});
    return glm::normalize(gradient * lean / steepest + upright);
}

/// Near a silhouette an interpolated normal can face away from the eye.
glm::vec3 facingEye(glm::vec3 normal, glm::vec3 toEye) {
    const float facing = glm::dot(normal, toEye);
    return facing < 0.01F ? glm::normalize(normal + (0.01F - facing) * toEye) : normal;
}

/// The twin of shaders/common/layers.glsl.
PointLayers layersAt(const MaterialLayers& layers, const Hit& hit, const glm::mat2& uvs, glm::vec3 toEye) {
    const glm::vec3 specularColor =
        layers.specularColor * glm::vec3(sampleMap(layers.specularColorMap, uvs, Encoding::Srgb));
    const PlacedMap& relief = layers.clearcoatNormalMap;
    const glm::vec3 coatNormal =
        relief.image ? mappedNormal(hit, sampleMap(relief, uvs), layers.clearcoatNormalScale, relief.placement)
                     : hit.shadingNormal;
    return {.dielectric = glm::min(reflectanceOfIndex(layers.ior) * specularColor, 1.0F),
            .specular = layers.specular * sampleMap(layers.specularMap, uvs).a,
            .clearcoat = layers.clearcoat * sampleMap(layers.clearcoatMap, uvs).r,
            .clearcoatRoughness = layers.clearcoatRoughness * sampleMap(layers.clearcoatRoughnessMap, uvs).g,
            .clearcoatNormal = facingEye(coatNormal, toEye),
            .sheenColor = layers.sheenColor * glm::vec3(sampleMap(layers.sheenColorMap, uvs, Encoding::Srgb)),
            .sheenRoughness = layers.sheenRoughness * sampleMap(layers.sheenRoughnessMap, uvs).a,
            .transmission = layers.transmission * sampleMap(layers.transmissionMap, uvs).r};
}

} // namespace

glm::vec3 emissionAt(const Material& material, const glm::mat2& uvs) {
    return material.emission * glm::vec3(sampleMap(material, MapSlot::Emission, uvs));
}

SurfacePoint surfaceAt(const Hit& hit, const Ray& ray, glm::vec3 shift) {
    const Material& material = *hit.material;
    const glm::mat2 uvs(hit.uv + shift * hit.uvGradient, hit.secondUv + shift * hit.secondUvGradient);
    const glm::vec4 metalRough = sampleMap(material, MapSlot::MetalRough, uvs);
    SurfacePoint point{.position = hit.position,
                       .normal = hit.shadingNormal,
                       .toEye = -ray.direction,
                       .color = material.baseColor * hit.tint * glm::vec3(sampleMap(material, MapSlot::Color, uvs)),
                       .roughness = material.roughness * metalRough.g,
                       .metallic = material.metallic * metalRough.b,
                       .front = hit.front,
                       .travelled = hit.distance,
                       .occlusion =
                           glm::mix(1.0F, sampleMap(material, MapSlot::Occlusion, uvs).r, material.occlusionStrength)};
    if (material.normalMap) {
        const glm::vec4 relief = sampleMap(material, MapSlot::Normal, uvs);
        point.normal = mappedNormal(hit, relief, material.normalScale, material.placement(MapSlot::Normal));
        point.roughness *= relief.a;
    }
    point.normal = facingEye(point.normal, point.toEye);
    if (material.layers) {
        point.layers = layersAt(*material.layers, hit, uvs, point.toEye);
    }
    return point;
}

} // namespace vitrine::reference
