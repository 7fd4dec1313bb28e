#include "geometry/bvh.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace vitrine::geometry {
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

struct Split {
    float cost = std::numeric_limits<float>::infinity();
    int key = 0;
    std::size_t firstBinAfter = 1;
};

/// The first and the last bin are never empty.
Split cheapestSplit(const std::array<Bin, binCount>& bins, int key) {
    std::array<Bin, binCount> from = bins;
    for (std::size_t bin = binCount - 1; bin-- > 0;) {
        from.at(bin).add(from.at(bin + 1));
    }
    Bin before;
    Split best{.key = key};
    for (std::size_t bin = 1; bin < binCount; ++bin) {
        before.add(bins.at(bin - 1));
        if (const float cost = before.cost() + from.at(bin).cost(); cost < best.cost) {
            best = {cost, key, bin};
        }
    }
    return best;
}

/// What objects can be split by: the centre's three coordinates, and size.
glm::vec4 keysOf(const Bounds& box, SplitSearch search) {
    return {box.center(), search == SplitSearch::Thorough ? std::sqrt(surfaceOf(box)) : 0.0F};
}

/// Reorders the items, and returns how many go to the first child.
std::size_t divide(std::span<Boxed> items, SplitSearch search, std::vector<Boxed>& spare) {
    glm::vec4 low = keysOf(items.front().bounds, search);
    glm::vec4 high = low;
    for (const Boxed& item : items) {
        low = glm::min(low, keysOf(item.bounds, search));
        high = glm::max(high, keysOf(item.bounds, search));
    }
    const glm::vec4 extent = high - low;
    const auto binOf = [&](const Boxed& item, int key) {
        const float fraction = (keysOf(item.bounds, search)[key] - low[key]) / extent[key];
        return std::min(static_cast<std::size_t>(static_cast<int>(fraction * binCount)), binCount - 1);
    };
    const int wider = extent.y > extent.x ? 1 : 0;
    const int widest = extent.z > extent[wider] ? 2 : wider;
    std::optional<Split> best;
    for (int key = 0; key < 4 && items.size() > 2; ++key) {
        if (extent[key] <= 0.0F || (search == SplitSearch::WidestAxis && key != widest)) {
            continue;
        }
        std::array<Bin, binCount> bins;
        for (const Boxed& item : items) {
            bins.at(binOf(item, key)).add({item.bounds, 1});
        }
        const Split split = cheapestSplit(bins, key);
        best = best && best->cost <= split.cost ? best : split;
    }
    if (!best) {
        return items.size() / 2;
    }
    // A stable partition, so that the order does not depend on the standard library.
    std::size_t kept = 0;
    spare.clear();
    for (const Boxed& item : items) {
        if (binOf(item, best->key) < best->firstBinAfter) {
            items[kept++] = item;
        } else {
            spare.push_back(item);
        }
    }
    std::ranges::copy(spare, items.subspan(kept).begin());
    return kept;
}

} // namespace

Bvh buildBvh(std::span<const Bounds> boxes, SplitSearch search) {
    std::vector<Boxed> items;
    std::vector<Boxed> spare;
    for (const Bounds& box : boxes) {
        items.push_back({box, static_cast<std::uint32_t>(items.size())});
    }
    Bvh bvh;
    std::vector<BvhNode>& nodes = bvh.nodes;
    nodes.reserve(2 * items.size());
    nodes.push_back({.count = static_cast<std::uint32_t>(items.size())});
    for (std::vector<std::uint32_t> open{0}; !open.empty();) {
        const std::uint32_t index = open.back();
        open.pop_back();
        const BvhNode node = nodes[index];
        if (node.count > 1) {
            const auto half =
                static_cast<std::uint32_t>(divide(std::span(items).subspan(node.first, node.count), search, spare));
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
    std::ranges::transform(items, std::back_inserter(bvh.order), &Boxed::index);
    return bvh;
}

std::vector<std::uint32_t> leavesOf(std::span<const BvhNode> nodes, std::uint32_t size) {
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

} // namespace vitrine::geometry
