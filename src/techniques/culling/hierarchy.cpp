#include "techniques/culling/hierarchy.hpp"

#include <algorithm>
#include <array>

namespace vitrine::culling {
namespace {

constexpr std::size_t binCount = 12;

struct Boxed {
    Bounds bounds;
    std::uint32_t index = 0;
};

struct Bin {
    Bounds bounds;
    std::size_t count = 0;

    void add(const Bin& other) {
        enclose(bounds, other.bounds);
        count += other.count;
    }
    [[nodiscard]] float cost() const { return surfaceOf(bounds) * static_cast<float>(count); }
};

/// Reorders the items, and returns how many go to the first child.
std::size_t divide(std::span<Boxed> items, std::vector<Boxed>& spare) {
    Bounds centers;
    for (const Boxed& item : items) {
        centers.include(item.bounds.center());
    }
    const glm::vec3 extent = centers.extent();
    const int wider = extent.y > extent.x ? 1 : 0;
    const int axis = extent.z > extent[wider] ? 2 : wider;
    if (items.size() == 2 || extent[axis] <= 0.0F) {
        return items.size() / 2;
    }
    const auto binOf = [&](const Boxed& item) {
        const float fraction = (item.bounds.center()[axis] - centers.min[axis]) / extent[axis];
        return std::min(static_cast<std::size_t>(static_cast<int>(fraction * binCount)), binCount - 1);
    };
    std::array<Bin, binCount> bins;
    for (const Boxed& item : items) {
        bins.at(binOf(item)).add({item.bounds, 1});
    }
    // The first and the last bin are never empty.
    std::array<Bin, binCount> from = bins;
    for (std::size_t bin = binCount - 1; bin-- > 0;) {
        from.at(bin).add(from.at(bin + 1));
    }
    Bin before;
    std::pair<float, std::size_t> best(std::numeric_limits<float>::infinity(), 1);
    for (std::size_t bin = 1; bin < binCount; ++bin) {
        before.add(bins.at(bin - 1));
        best = std::min(best, std::pair(before.cost() + from.at(bin).cost(), bin));
    }
    // A stable partition, so that the order does not depend on the standard library.
    std::size_t kept = 0;
    spare.clear();
    for (const Boxed& item : items) {
        if (binOf(item) < best.second) {
            items[kept++] = item;
        } else {
            spare.push_back(item);
        }
    }
    std::ranges::copy(spare, items.subspan(kept).begin());
    return kept;
}

} // namespace

Hierarchy buildHierarchy(std::span<const Bounds> boxes) {
    std::vector<Boxed> items;
    std::vector<Boxed> spare;
    for (const Bounds& box : boxes) {
        items.push_back({box, static_cast<std::uint32_t>(items.size())});
    }
    Hierarchy hierarchy;
    std::vector<Node>& nodes = hierarchy.nodes;
    nodes.reserve(2 * items.size());
    nodes.push_back({.count = static_cast<std::uint32_t>(items.size())});
    for (std::vector<std::uint32_t> open{0}; !open.empty();) {
        const std::uint32_t index = open.back();
        open.pop_back();
        const Node node = nodes[index];
        if (node.count > 1) {
            const auto half =
                static_cast<std::uint32_t>(divide(std::span(items).subspan(node.first, node.count), spare));
            const auto children = static_cast<std::uint32_t>(nodes.size());
            nodes[index].children = children;
            nodes.push_back({.first = node.first, .count = half, .parent = index});
            nodes.push_back({.first = node.first + half, .count = node.count - half, .parent = index});
            open.insert(open.end(), {children + 1, children});
        }
    }
    for (std::size_t i = nodes.size(); i-- > 0;) {
        if (nodes[i].count == 1) {
            nodes[i].bounds = items[nodes[i].first].bounds;
        }
        enclose(nodes[nodes[i].parent].bounds, nodes[i].bounds);
    }
    std::ranges::transform(items, std::back_inserter(hierarchy.order), &Boxed::index);
    return hierarchy;
}

std::vector<std::uint32_t> leavesOf(std::span<const Node> nodes, std::uint32_t size) {
    std::vector<std::uint32_t> leaves;
    for (std::vector<std::uint32_t> open{0}; !open.empty();) {
        const std::uint32_t index = open.back();
        open.pop_back();
        if (nodes[index].count <= size) {
            leaves.push_back(index);
        } else {
            open.insert(open.end(), {nodes[index].children + 1, nodes[index].children});
        }
    }
    return leaves;
}

} // namespace vitrine::culling
