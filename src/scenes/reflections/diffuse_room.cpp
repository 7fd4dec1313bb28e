#include "scenes/reflections/diffuse_room.hpp"

#include "core/placed_uv.hpp"
#include "geometry/flat_shading.hpp"

namespace vitrine::reflections {
namespace {

const MapPlacement& sharedPlacementOf(const Material& material) {
    return material.placement(material.colorMap ? MapSlot::Color : MapSlot::Emission);
}

bool losesEmission(const Material& material) {
    return material.emissionMap && material.placement(MapSlot::Emission) != sharedPlacementOf(material);
}

} // namespace

Model asDiffuseRoom(Model room) {
    const Mesh before = room.mesh;
    for (const Submesh& part : room.parts) {
        for (const std::uint32_t index : std::span(before.indices).subspan(part.firstIndex, part.indexCount)) {
            room.mesh.vertices[index].uv = placedUv(before, index, sharedPlacementOf(room.materials[part.material]));
            room.mesh.vertices[index].color.a = 255;
        }
    }
    room.mesh = geometry::withFacetNormals(room.mesh);
    for (Material& material : room.materials) {
        const bool opaque = material.alphaMode() == AlphaMode::Opaque;
        material = {.name = material.name,
                    .baseColor = material.baseColor,
                    .emission = losesEmission(material) ? glm::vec3(0.0F) : material.emission,
                    .colorMap = material.colorMap,
                    .cutout = !opaque,
                    .twoSided = material.twoSided,
                    .opacity = opaque ? 1.0F : material.opacity,
                    .alphaCutoff = material.alphaMode() == AlphaMode::Masked ? material.alphaCutoff : 0.5F,
                    .emissionMap = losesEmission(material) ? nullptr : material.emissionMap,
                    .samplers = material.samplers};
    }
    return room;
}

std::vector<std::string_view> lostInRoom(const Drawables& drawables) {
    std::vector<std::string_view> lost;
    const auto note = [&lost](bool applies, std::string_view what) {
        if (applies) {
            lost.push_back(what);
        }
    };
    note(drawables.moves(), "animation");
    note(drawables.hasMaterial(&Material::blended), "blending");
    note(drawables.hasMaterial([](const Material& one) { return one.normalMap || one.occlusionMap; }),
         "normal or occlusion maps");
    note(drawables.hasMaterial(losesEmission), "emission maps on other UVs than the colour's");
    return lost;
}

} // namespace vitrine::reflections
