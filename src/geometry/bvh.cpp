#include "geometry/bvh.hpp"

#include "core/parallel.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace vitrine::geometry {
namespace {

constexpr std::size_t binCount = 12;

struct Boxed {
    Bounds bounds;
    glm::vec4 keys; ///< From keysOf.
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
    glm::vec4 low = items.front().keys;
    glm::vec4 high = low;
    for (const Boxed& item : items) {
        low = glm::min(low, item.keys);
        high = glm::max(high, item.keys);
    }
    const glm::vec4 extent = high - low;
    const auto binOf = [&](const Boxed& item, int key) {
        const float fraction = (item.keys[key] - low[key]) / extent[key];
        return std::min(static_cast<std::size_t>(static_cast<int>(fraction * binCount)), binCount - 1);
    };
    const int widest = longestAxisOf(glm::vec3(extent));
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

/// Splits a node, and says where its children's children go. A subtree of n objects has 2n - 2 nodes below its root, so
/// every place is known beforehand, and subtrees can be built at the same time.
void splitNode(std::span<BvhNode> nodes, std::uint32_t index, std::span<Boxed> items, SplitSearch search,
               std::vector<Boxed>& spare) {
    const BvhNode node = nodes[index];
    const auto half = static_cast<std::uint32_t>(divide(items.subspan(node.first, node.count), search, spare));
    const std::uint32_t rest = node.count - half;
    nodes[node.children] = {
        .first = node.first, .count = half, .parent = index, .children = half > 1 ? node.children + 2 : 0};
    nodes[node.children + 1] = {.first = node.first + half,
                                .count = rest,
                                .parent = index,
                                .children = rest > 1 ? node.children + (2 * half) : 0};
}

/// Splits what lies under a node until no piece has more than `size` objects, and returns those that have several.
std::vector<std::uint32_t> splitDownTo(std::uint32_t size, std::span<BvhNode> nodes, std::uint32_t root,
                                       std::span<Boxed> items, SplitSearch search) {
    std::vector<std::uint32_t> pieces;
    std::vector<Boxed> spare;
    for (std::vector<std::uint32_t> open{root}; !open.empty();) {
        const std::uint32_t index = open.back();
        open.pop_back();
        if (nodes[index].count > size) {
            splitNode(nodes, index, items, search, spare);
            open.insert(open.end(), {nodes[index].children + 1, nodes[index].children});
        } else if (nodes[index].count > 1) {
            pieces.push_back(index);
        }
    }
    return pieces;
}

} // namespace

Bvh buildBvh(std::span<const Bounds> boxes, SplitSearch search) {
    std::vector<Boxed> items;
    items.reserve(boxes.size());
    for (const Bounds& box : boxes) {
        items.push_back({box, keysOf(box, search), static_cast<std::uint32_t>(items.size())});
    }
    const auto count = static_cast<std::uint32_t>(items.size());
    Bvh bvh;
    std::vector<BvhNode>& nodes = bvh.nodes;
    nodes.resize((2 * std::max<std::size_t>(count, 1)) - 1);
    nodes[0] = {.count = count, .children = count > 1 ? 1U : 0U};
    const std::vector<std::uint32_t> pieces = splitDownTo(std::max(count / 12, 4096U), nodes, 0, items, search);
    parallelFor(static_cast<int>(pieces.size()),
                [&](int piece) { splitDownTo(1, nodes, pieces[static_cast<std::size_t>(piece)], items, search); });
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
