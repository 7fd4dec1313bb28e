#include "scenes/culling/index.hpp"

#include "content/city/streets.hpp"
#include "core/content_cache.hpp"
#include "geometry/deformation.hpp"
#include "geometry/model_parts.hpp"

#include <map>

namespace vitrine::culling {
namespace {

struct Inventory {
    std::vector<Blueprint> blueprints;
    std::vector<Object> objects;

    /// One for all the parts that fit into a Shade, and one for each other material. Returns their numbers.
    std::vector<std::uint32_t> addPrototypes(const std::shared_ptr<const Model>& model, bool simplified) {
        std::map<std::optional<std::uint32_t>, std::vector<Submesh>> byOwnMaterial;
        for (const Submesh& submesh : model->parts) {
            if (!model->materials[submesh.material].blended) {
                byOwnMaterial[fitsInShade(*model, submesh) ? std::nullopt : std::optional(submesh.material)].push_back(
                    submesh);
            }
        }
        std::vector<std::uint32_t> numbers;
        for (const auto& [material, parts] : byOwnMaterial) {
            numbers.push_back(static_cast<std::uint32_t>(blueprints.size()));
            const bool whole = parts.size() == model->parts.size();
            blueprints.push_back({.model = model,
                                  .parts = parts,
                                  .borders = whole && !material ? geometry::Borders::Free : geometry::Borders::Locked,
                                  .simplified = simplified,
                                  .ownMaterial = material.has_value()});
        }
        return numbers;
    }
};

/// An object is turned, moved and evenly scaled. Nothing if the transform does more.
std::optional<Object> objectAt(const glm::mat4& transform) {
    const float scale = glm::length(glm::vec3(transform[0]));
    const glm::mat3 axes = glm::mat3(transform) / scale;
    const glm::mat3 skew = glm::transpose(axes) * axes - glm::mat3(1.0F);
    if (mirrors(transform) || !(glm::length(skew[0]) + glm::length(skew[1]) + glm::length(skew[2]) < 1e-4F)) {
        return std::nullopt;
    }
    const glm::quat turn = glm::normalize(glm::quat_cast(axes));
    return Object{.position = transform[3], .scale = scale, .rotation = {turn.x, turn.y, turn.z, turn.w}};
}

void addCopies(Inventory& inventory, const Instance& instance) {
    const std::shared_ptr<const Model>& model = instance.body.sharedModel();
    const glm::mat4 placement = instance.placementAt(0.0);
    std::optional<std::vector<std::uint32_t>> shared;
    for (std::size_t index = 0; index < (instance.copies ? instance.copies->placed.size() : 1); ++index) {
        const Copy copy = instance.copies ? instance.copies->at(index, 0.0) : Copy();
        const std::optional<Object> placed = objectAt(placement * copy.transform);
        std::vector<std::uint32_t> own;
        if (!placed) {
            own = inventory.addPrototypes(
                std::make_shared<const Model>(geometry::transformed(*model, placement * copy.transform)),
                !instance.fixedDetail);
        } else if (!shared) {
            shared = inventory.addPrototypes(model, !instance.fixedDetail);
        }
        Object object = placed.value_or(Object());
        const glm::vec3 root = glm::sqrt(copy.tint);
        object.tint = {toByte(root.r), toByte(root.g), toByte(root.b), 255};
        for (const std::uint32_t prototype : placed ? shared.value() : own) {
            object.prototype = prototype;
            inventory.objects.push_back(object);
        }
    }
}

Inventory inventoryOf(const vitrine::World& world) {
    Inventory inventory;
    for (const Submesh& submesh : world.model().parts) {
        if (world.model().materials[submesh.material].blended) {
            continue;
        }
        inventory.objects.push_back({.prototype = static_cast<std::uint32_t>(inventory.blueprints.size())});
        inventory.blueprints.push_back({.model = world.sharedModel(),
                                        .parts = {submesh},
                                        .borders = geometry::Borders::Locked,
                                        .ownMaterial = !fitsInShade(world.model(), submesh)});
    }
    for (std::size_t index = 0; index < world.instances().size(); ++index) {
        if (!world.drawables().instances[index].moves) {
            addCopies(inventory, world.instances()[index]);
        }
    }
    if (inventory.objects.empty()) { // A table cannot be, so it gets a triangle with no area.
        const glm::vec3 middle = world.contentInfo().bounds.center();
        const Model speck{{{{middle}}, {0, 0, 0}}, {{0, 3, 0, {middle, middle}}}, {Material()}, {middle, middle}};
        inventory.objects.push_back(
            {.prototype = inventory.addPrototypes(std::make_shared<const Model>(speck), false).front()});
    }
    return inventory;
}

} // namespace

ObjectTable indexOf(const vitrine::World& world) {
    const Inventory inventory = inventoryOf(world);
    ObjectTable table(std::make_shared<const Catalogue>(inventory.blueprints), inventory.objects);
    if (world.contentInfo().hasOutliers || world.drawables().moves() ||
        world.drawables().hasMaterial(&Material::blended)) {
        table.focus = world.shadowed().value_or(world.drawables().bounds());
    }
    return table;
}

std::vector<Instance> unindexed(const vitrine::World& world) {
    std::vector<Instance> rest;
    const auto addBlended = [&rest](const Model& model, const std::shared_ptr<const Copies>& copies) {
        if (Model blended = geometry::partsOf(model, &Material::blended); !blended.parts.empty()) {
            rest.push_back(
                {.body = vitrine::World(std::make_shared<const Model>(std::move(blended))), .copies = copies});
        }
    };
    addBlended(world.model(), nullptr);
    for (std::size_t index = 0; index < world.instances().size(); ++index) {
        if (const Instance& instance = world.instances()[index]; world.drawables().instances[index].moves) {
            rest.push_back(instance);
        } else {
            addBlended(instance.body.model(), instance.copies);
        }
    }
    return rest;
}

std::shared_ptr<const ObjectTable> townIndex(int objects) {
    const auto make = [objects] {
        const vitrine::World town = streets::world(objects);
        const Inventory inventory = inventoryOf(town);
        // A larger town has all the pieces of a smaller one, so their number tells whether they are the same.
        ObjectTable table(contentCache().get(
                              "city catalogue", [&] { return Catalogue(inventory.blueprints); },
                              std::to_string(inventory.blueprints.size())),
                          inventory.objects);
        table.focus = town.shadowed().value_or(table.focus);
        table.flatSided = true;
        return table;
    };
    return contentCache().get("city", make, std::to_string(objects));
}

} // namespace vitrine::culling
