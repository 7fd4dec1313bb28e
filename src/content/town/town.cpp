#include "content/town/town.hpp"

#include "content/town/plan.hpp"
#include "core/content_cache.hpp"

#include <algorithm>

namespace vitrine::town {
namespace {

/// Keeps the piece's submeshes as they are, and shares materials by name.
void append(Model& whole, const Model& piece) {
    for (Submesh submesh : piece.parts) {
        const Material& material = piece.materials[submesh.material];
        const auto known = std::ranges::find(whole.materials, material.name, &Material::name);
        submesh.material = static_cast<std::uint32_t>(known - whole.materials.begin());
        submesh.firstIndex += static_cast<std::uint32_t>(whole.mesh.indices.size());
        if (known == whole.materials.end()) {
            whole.materials.push_back(material);
        }
        whole.parts.push_back(submesh);
        whole.bounds.merge(submesh.bounds);
    }
    for (const std::uint32_t index : piece.mesh.indices) {
        whole.mesh.indices.push_back(index + static_cast<std::uint32_t>(whole.mesh.vertices.size()));
    }
    whole.mesh.vertices.insert(whole.mesh.vertices.end(), piece.mesh.vertices.begin(), piece.mesh.vertices.end());
}

/// In pieces, so that no part spans the town and escapes culling.
Model generate() {
    Random random(5);
    Model whole;
    const Sculptor world;
    for (int stretch = 0; stretch < terraceStretches; ++stretch) {
        buildTerraceStretch(world, stretch, random);
        append(whole, world.finish());
    }
    buildTerraceFloor(world);
    append(whole, world.finish());
    buildLandmarks(world);
    append(whole, world.finish());
    constexpr int quarters = 9;
    constexpr float side = 140.0F;
    for (int quarter = 0; quarter < quarters * quarters; ++quarter) {
        const glm::vec2 corner =
            townCenter + side * (glm::vec2(quarter % quarters, quarter / quarters) - 0.5F * quarters);
        Random own(static_cast<std::uint32_t>(quarter) + 100);
        buildQuarter(world, corner, side, own);
        append(whole, world.finish());
    }
    buildLand(world);
    append(whole, world.finish());
    return whole;
}

} // namespace

World build() {
    World world(contentCache().get("town", generate));
    for (const TiledMaterial* ground : {&finishes().land, &finishes().flagstones, &finishes().rampart}) {
        world.markAsGround(ground->material.name);
    }
    addInstances(world);
    return world;
}

Camera camera() {
    return {.pose = {.eye = {0.2F, 2.9F, 4.0F}, .target = {-6.4F, 1.3F, -16.0F}}, .fovDegrees = 52.0F};
}

} // namespace vitrine::town
