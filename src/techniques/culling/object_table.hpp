#pragma once

#include "geometry/bvh.hpp"
#include "techniques/culling/catalogue.hpp"

#include <glm/gtc/quaternion.hpp>

namespace vitrine::culling {

/// A copy of a prototype: scaled, turned, moved and tinted. shaders/culling/object.glsl has the same layout.
struct Object {
    glm::vec3 position{0.0F};
    float scale = 1.0F;
    glm::vec4 rotation{0.0F, 0.0F, 0.0F, 1.0F}; ///< A unit quaternion, with its real part last.
    glm::u8vec4 tint{255};                      ///< The root of a linear colour.
    std::uint32_t id = 0;                       ///< Its place in World::objects.
    std::uint32_t prototype = 0;
    std::uint32_t padding = 0;

    [[nodiscard]] glm::mat3 axes() const {
        return glm::mat3_cast(glm::quat(rotation.w, rotation.x, rotation.y, rotation.z));
    }
};

/// An object at a level of detail.
struct Draw {
    std::uint32_t object = 0;
    std::uint32_t shape = 0;

    auto operator<=>(const Draw&) const = default;
};

/// Objects that stand still, and the hierarchy over them. It needs no GL.
struct ObjectTable {
    /// There must be an object. They are reordered, and given their ids.
    ObjectTable(std::shared_ptr<const Catalogue> meshes, std::span<const Object> placed);

    /// Each part of the model is an object.
    [[nodiscard]] static ObjectTable ofParts(const std::shared_ptr<const Model>& model);

    /// The coarsest level of an object that strays less than `error`, in the world's units, or else the finest.
    [[nodiscard]] std::uint32_t shapeWithin(std::uint32_t object, float error) const {
        const Prototype& prototype = catalogue->prototypes[objects[object].prototype];
        const float allowed = error / objects[object].scale;
        std::uint32_t shape = prototype.firstShape;
        while (shape + 1 < prototype.firstShape + prototype.levels && catalogue->shapes[shape + 1].error < allowed) {
            ++shape;
        }
        return shape;
    }

    std::shared_ptr<const Catalogue> catalogue;
    std::vector<Object> objects; ///< As a depth-first walk of the hierarchy meets them, so neighbours are together.
    std::vector<Bounds> boxes;   ///< Of each object.
    std::vector<geometry::BvhNode> nodes;
    std::vector<std::uint32_t> copies; ///< Of each prototype.
    std::uint64_t triangles = 0;       ///< At the finest level.
    Bounds focus;                      ///< What shadows and the overhead map cover: by default everything.
    /// Whether coarse levels mostly keep their faces where they were, as those of flat walls do. Curved ones sink.
    bool flatSided = false;
};

} // namespace vitrine::culling
