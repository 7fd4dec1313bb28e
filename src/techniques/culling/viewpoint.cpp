#include "techniques/culling/viewpoint.hpp"

namespace vitrine::culling {
namespace {

// Below this, the order of objects saves less than finding it costs.
constexpr std::uint32_t smallestSorted = 8;

void collectFrom(const Viewpoint& viewpoint, const ObjectTable& table, const geometry::BvhNode& node, bool inside,
                 std::vector<Draw>& draws) {
    const Frustum::Overlap overlap = inside ? Frustum::Overlap::Inside : viewpoint.frustum.overlap(node.bounds);
    if (overlap == Frustum::Overlap::Outside) {
        return;
    }
    inside = overlap == Frustum::Overlap::Inside;
    if (node.count <= (inside ? smallestSorted : 1)) {
        for (std::uint32_t object = node.first; object < node.first + node.count; ++object) {
            viewpoint.select(table, object, draws);
        }
        return;
    }
    const geometry::BvhNode& first = table.nodes[node.children];
    const geometry::BvhNode& second = table.nodes[node.children + 1];
    const bool inOrder = first.bounds.distanceTo(viewpoint.eye) <= second.bounds.distanceTo(viewpoint.eye);
    collectFrom(viewpoint, table, inOrder ? first : second, inside, draws);
    collectFrom(viewpoint, table, inOrder ? second : first, inside, draws);
}

} // namespace

Frustum Frustum::of(const View& view) {
    const glm::vec2 reach = view.camera.halfExtent(view.size.aspect()) * (1.0F + 2.0F / view.size.vec());
    const auto plane = [axes = view.camera.axes(), eye = view.camera.pose.eye](glm::vec3 inView) {
        const glm::vec3 normal = axes * glm::normalize(inView);
        return glm::vec4(normal, -glm::dot(normal, eye));
    };
    return {{plane({1.0F, 0.0F, -reach.x}), plane({-1.0F, 0.0F, -reach.x}), plane({0.0F, 1.0F, -reach.y}),
             plane({0.0F, -1.0F, -reach.y}), plane({0.0F, 0.0F, -1.0F})}};
}

Viewpoint Viewpoint::of(const View& view, float pixelError) {
    return {.frustum = Frustum::of(view),
            .eye = view.camera.pose.eye,
            .errorSlope = pixelError * view.uniforms(0.0).rayScale};
}

void Viewpoint::select(const ObjectTable& table, std::uint32_t object, std::vector<Draw>& draws) const {
    const Object& placed = table.objects[object];
    const Prototype& prototype = table.catalogue->prototypes[placed.prototype];
    const std::vector<Shape>& shapes = table.catalogue->shapes;
    const std::uint32_t last = prototype.firstShape + prototype.levels - 1;
    if (shapes[last].indexCount == 0 && shapes[last].error * placed.scale < smallest) {
        return;
    }
    const std::uint32_t shape =
        table.shapeWithin(object, errorFloor + (errorSlope * table.boxes[object].distanceTo(eye)));
    if (shapes[shape].indexCount > 0) {
        draws.push_back({object, shape});
    }
}

void Viewpoint::collect(const ObjectTable& table, const geometry::BvhNode& node, std::vector<Draw>& draws) const {
    collectFrom(*this, table, node, false, draws);
}

} // namespace vitrine::culling
