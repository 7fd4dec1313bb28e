#pragma once

#include "core/bounds.hpp"
#include "techniques/terrain/height_field.hpp"

#include <memory>
#include <optional>

namespace vitrine::terrain {

/// A height field laid into the world: centred on the origin, with its first row at the least Z.
/// Copies share the samples, and any thread may read them.
struct Ground {
    std::shared_ptr<const HeightField> field;
    float width = 1.0F;      ///< Of the longer side.
    float relief = 1.0F;     ///< The world's Y at a height of 1.
    float cellAspect = 1.0F; ///< A cell's length along Z over that along X. Grids in degrees have oblong ones.

    /// Along X.
    [[nodiscard]] float cellSize() const {
        return width /
               std::max(static_cast<float>(field->cells().x), cellAspect * static_cast<float>(field->cells().y));
    }
    [[nodiscard]] glm::vec2 cell() const { return cellSize() * glm::vec2(1.0F, cellAspect); }
    [[nodiscard]] glm::vec2 origin() const { return -0.5F * cell() * glm::vec2(field->cells()); }
    /// In cells, of a point's X and Z.
    [[nodiscard]] glm::vec2 placeOf(glm::vec3 point) const { return (glm::vec2(point.x, point.z) - origin()) / cell(); }
    [[nodiscard]] bool liesUnder(glm::vec3 point) const {
        return std::abs(point.x) <= -origin().x && std::abs(point.z) <= -origin().y;
    }
    /// The surface's Y under a point.
    [[nodiscard]] float heightUnder(glm::vec3 point) const { return relief * field->heightAt(placeOf(point)); }
    [[nodiscard]] glm::vec3 normalUnder(glm::vec3 point) const;

    [[nodiscard]] Bounds boundsOf(const FieldRegion& region, Range<float> heights) const;
    [[nodiscard]] Bounds boundsOf(const FieldRegion& region) const {
        return boundsOf(region, field->extremesOver(region));
    }
    [[nodiscard]] Bounds bounds() const { return boundsOf(field->whole()); }

    /// How many times `direction` a ray travels before it meets the bilinear surface, from either side.
    [[nodiscard]] std::optional<double> intersect(glm::vec3 from, glm::vec3 direction) const;

    bool operator==(const Ground&) const = default;
};

} // namespace vitrine::terrain
