#include "techniques/culling/object_table.hpp"

namespace vitrine::culling {
namespace {

Bounds boxOf(const Object& object, const Prototype& prototype) {
    const glm::mat3 axes = object.axes() * object.scale;
    const glm::vec3 center = object.position + axes * prototype.bounds.center();
    const glm::vec3 reach =
        glm::mat3(glm::abs(axes[0]), glm::abs(axes[1]), glm::abs(axes[2])) * (0.5F * prototype.bounds.extent());
    // A vertex that the GPU places may round a few last bits outwards.
    const float rounding = 4e-7F * glm::length(glm::abs(center) + reach);
    return {center - reach - rounding, center + reach + rounding};
}

} // namespace

ObjectTable::ObjectTable(std::shared_ptr<const Catalogue> meshes, std::span<const Object> placed)
    : catalogue(std::move(meshes)), copies(catalogue->prototypes.size()) {
    std::vector<Bounds> unordered;
    unordered.reserve(placed.size());
    for (const Object& object : placed) {
        const Prototype& prototype = catalogue->prototypes.at(object.prototype);
        unordered.push_back(boxOf(object, prototype));
        triangles += catalogue->shapes[prototype.firstShape].indexCount / 3;
        ++copies[object.prototype];
    }
    geometry::Bvh hierarchy = geometry::buildBvh(unordered);
    for (const std::uint32_t index : hierarchy.order) {
        objects.emplace_back(placed[index]).id = static_cast<std::uint32_t>(boxes.size());
        boxes.push_back(unordered[index]);
    }
    nodes = std::move(hierarchy.nodes);
    focus = nodes.front().bounds;
}

ObjectTable ObjectTable::ofParts(const std::shared_ptr<const Model>& model) {
    std::vector<Blueprint> blueprints;
    std::vector<Object> placed;
    for (const Submesh& submesh : model->parts) {
        placed.push_back({.prototype = static_cast<std::uint32_t>(blueprints.size())});
        blueprints.push_back({.model = model, .parts = {submesh}, .borders = geometry::Borders::Locked});
    }
    return {std::make_shared<const Catalogue>(blueprints), placed};
}

} // namespace vitrine::culling
