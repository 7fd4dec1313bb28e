#include "techniques/terrain/ground.hpp"

#include "core/height_field_ray.hpp"

namespace vitrine::terrain {

glm::vec3 Ground::normalUnder(glm::vec3 point) const {
    const glm::vec2 place = placeOf(point);
    const auto slopeAlong = [&](glm::vec2 axis) {
        const glm::vec2 before = glm::max(place - axis, 0.0F);
        const glm::vec2 after = glm::min(place + axis, glm::vec2(field->cells()));
        return relief * (field->heightAt(after) - field->heightAt(before)) / glm::dot(cell() * (after - before), axis);
    };
    return glm::normalize(glm::vec3(-slopeAlong({1.0F, 0.0F}), 1.0F, -slopeAlong({0.0F, 1.0F})));
}

Bounds Ground::boundsOf(const FieldRegion& region, Range<float> heights) const {
    const glm::vec2 low = origin() + cell() * glm::vec2(region.first);
    const glm::vec2 high = origin() + cell() * glm::vec2(region.last);
    return {{low.x, relief * heights.min, low.y}, {high.x, relief * heights.max, high.y}};
}

std::optional<double> Ground::intersect(glm::vec3 from, glm::vec3 direction) const {
    const glm::dvec2 size(cell());
    const FieldRay ray{.start = (glm::dvec2(from.x, from.z) - glm::dvec2(origin())) / size,
                       .step = glm::dvec2(direction.x, direction.z) / size,
                       .startHeight = static_cast<double>(from.y) / relief,
                       .climb = static_cast<double>(direction.y) / relief};
    return intersectField(*field, ray);
}

} // namespace vitrine::terrain
