#include "geometry/facet_tree.hpp"

#include "geometry/bvh.hpp"

#include <algorithm>
#include <bit>

namespace vitrine::geometry {
namespace {

float squaredDistanceTo(const Facet& facet, glm::vec3 point) {
    const auto& [a, b, c] = facet;
    const glm::vec3 normal = glm::cross(b - a, c - a);
    const float area2 = glm::dot(normal, normal);
    const auto inside = [&](glm::vec3 from, glm::vec3 to) {
        return glm::dot(glm::cross(to - from, point - from), normal) >= 0.0F;
    };
    if (area2 > 0.0F && inside(a, b) && inside(b, c) && inside(c, a)) {
        const float height = glm::dot(point - a, normal);
        return height * height / area2;
    }
    const auto toEdge = [point](glm::vec3 from, glm::vec3 to) {
        const glm::vec3 edge = to - from;
        const glm::vec3 offset = point - from;
        const float along = std::clamp(glm::dot(offset, edge) / std::max(glm::dot(edge, edge), 1e-30F), 0.0F, 1.0F);
        return glm::dot(offset - along * edge, offset - along * edge);
    };
    return std::min({toEdge(a, b), toEdge(b, c), toEdge(c, a)});
}

/// An empty box is infinitely far away.
float squaredGapTo(const Bounds& box, glm::vec3 point) {
    const glm::vec3 gap = glm::max(glm::max(box.min - point, point - box.max), 0.0F);
    return glm::dot(gap, gap);
}

struct Centered {
    glm::vec3 center;
    std::size_t facet = 0;
};

/// Gives the first `half` of a node's leaves the centres that come first along its longest side, and so on down.
void sortIntoHalves(std::span<Centered> items, std::size_t half) {
    if (items.size() <= 2) {
        return;
    }
    if (items.size() > half) {
        Bounds box;
        for (const Centered& item : items) {
            box.include(item.center);
        }
        const int axis = longestAxisOf(box.extent());
        std::ranges::nth_element(items, items.begin() + static_cast<std::ptrdiff_t>(half), {},
                                 [axis](const Centered& item) { return item.center[axis]; });
        sortIntoHalves(items.subspan(half), half / 2);
    }
    sortIntoHalves(items.first(std::min(half, items.size())), half / 2);
}

} // namespace

/// Its distances are squared.
struct FacetTree::Search {
    glm::vec3 point{0.0F};
    float enough = 0.0F;
    float limit = 0.0F;
    float nearest = 0.0F;
    std::size_t facet = 0;

    [[nodiscard]] bool done() const { return nearest <= enough; }
};

FacetTree::FacetTree(std::span<const Facet> facets) : firstLeaf_(std::bit_ceil(facets.size())), boxes_(2 * firstLeaf_) {
    std::vector<Centered> order;
    order.reserve(facets.size());
    for (const Facet& facet : facets) {
        order.push_back({(facet[0] + facet[1] + facet[2]) / 3.0F, order.size()});
    }
    sortIntoHalves(order, firstLeaf_ / 2);
    facets_.reserve(facets.size());
    centers_.reserve(facets.size());
    for (const auto& [center, index] : order) {
        const auto& [a, b, c] = facets[index];
        boxes_[firstLeaf_ + facets_.size()] = {glm::min(glm::min(a, b), c), glm::max(glm::max(a, b), c)};
        facets_.push_back(facets[index]);
        centers_.push_back(center);
    }
    for (std::size_t node = firstLeaf_ - 1; node > 0; --node) {
        enclose(boxes_[node] = boxes_[2 * node], boxes_[(2 * node) + 1]);
    }
}

float FacetTree::farthestOf(std::span<const glm::vec3> points, float least) const {
    Search search{.enough = least * least};
    for (const glm::vec3 point : points) {
        search.point = point;
        search.nearest = std::numeric_limits<float>::max();
        // Nearly every point has a facet that is near enough, and few boxes can hold that one.
        search.limit = search.enough;
        spread(search);
        if (!search.done()) {
            search.limit = std::numeric_limits<float>::max();
            spread(search);
            search.enough = std::max(search.enough, search.nearest);
        }
    }
    return std::sqrt(search.enough);
}

void FacetTree::spread(Search& search) const {
    std::size_t node = firstLeaf_ + search.facet;
    for (descend(node, search); node > 1 && !search.done(); node /= 2) {
        descend(node ^ 1U, search);
    }
}

void FacetTree::descend(std::size_t node, Search& search) const {
    // Without a stack: after a subtree comes the sibling of its lowest ancestor that is a first child.
    const std::size_t root = node;
    while (!search.done()) {
        const bool near = squaredGapTo(boxes_[node], search.point) <= std::min(search.limit, search.nearest);
        if (near && node < firstLeaf_) {
            node *= 2;
            continue;
        }
        if (near) {
            const float distance = squaredDistanceTo(facets_[node - firstLeaf_], search.point);
            search.facet = distance < search.nearest ? node - firstLeaf_ : search.facet;
            search.nearest = std::min(search.nearest, distance);
        }
        while (node != root && node % 2 == 1) {
            node /= 2;
        }
        if (node == root) {
            return;
        }
        ++node;
    }
}

} // namespace vitrine::geometry
