#include "techniques/indirect/flat_bvh.hpp"

#include "core/map_sampling.hpp"
#include "core/sampling.hpp"

#include <glm/gtc/color_space.hpp>
#include <glm/gtc/packing.hpp>

namespace vitrine::indirect {
namespace {

using Corners = std::array<Vertex, 3>;

constexpr float gridMargin = 16.0F;
constexpr float gridSide = 65535.0F;

struct Leaf {
    Bounds box;
    std::uint32_t link = 0;
};

void merge(Bounds& box, const Bounds& other) {
    box = {glm::min(box.min, other.min), glm::max(box.max, other.max)};
}

float halfArea(const Bounds& box) {
    const glm::vec3 extent = glm::max(box.extent(), 0.0F) + 1.0F;
    return glm::dot(extent, {extent.y, extent.z, extent.x});
}

/// Orders the leaves into two groups, and returns the size of the first.
std::size_t splitLeaves(std::span<Leaf> leaves) {
    constexpr std::size_t binCount = 12;
    // Large faces, such as walls, spoil the box of any group by place. So they may be split off by size instead.
    const auto keysOf = [](const Leaf& leaf) { return glm::vec4(leaf.box.center(), std::sqrt(halfArea(leaf.box))); };
    glm::vec4 low = keysOf(leaves[0]);
    glm::vec4 high = low;
    for (const Leaf& leaf : leaves) {
        low = glm::min(low, keysOf(leaf));
        high = glm::max(high, keysOf(leaf));
    }
    const glm::vec4 toBins = (binCount - 0.01F) / glm::max(high - low, 1e-3F);
    const auto binOf = [&](const Leaf& leaf, int key) {
        return static_cast<std::size_t>((keysOf(leaf)[key] - low[key]) * toBins[key]);
    };
    struct Bin {
        Bounds box;
        float count = 0.0F;

        void add(const Bin& other) {
            merge(box, other.box);
            count += other.count;
        }
    };
    std::tuple best(std::numeric_limits<float>::infinity(), 0, std::size_t{0});
    for (int key = 0; key < 4; ++key) {
        std::array<Bin, binCount> bins;
        for (const Leaf& leaf : leaves) {
            bins[binOf(leaf, key)].add({leaf.box, 1.0F});
        }
        std::array<Bin, binCount> after = bins;
        for (std::size_t bin = binCount - 1; bin > 0; --bin) {
            after[bin - 1].add(after[bin]);
        }
        Bin before = bins[0];
        for (std::size_t bin = 1; bin < binCount && after[bin].count > 0.0F; before.add(bins[bin++])) {
            const float cost = (halfArea(before.box) * before.count) + (halfArea(after[bin].box) * after[bin].count);
            best = std::min(best, std::tuple(cost, key, bin));
        }
    }
    const auto rest = std::ranges::partition(
        leaves, [&](const Leaf& leaf) { return binOf(leaf, std::get<1>(best)) < std::get<2>(best); });
    return rest.size() == leaves.size() ? leaves.size() / 2 : leaves.size() - rest.size();
}

void appendNodes(std::vector<glm::uvec4>& nodes, std::span<Leaf> leaves, float parentArea) {
    Bounds box;
    for (const Leaf& leaf : leaves) {
        merge(box, leaf.box);
    }
    const glm::uvec3 ends = glm::uvec3(box.min - 0.25F) | (glm::uvec3(box.max + 1.25F) << 16U);
    if (leaves.size() == 1) {
        nodes.emplace_back(ends, leaves[0].link);
        return;
    }
    // A box that most rays through its parent would enter costs more than it saves.
    const bool kept = halfArea(box) < 0.6F * parentArea;
    const std::size_t self = nodes.size();
    if (kept) {
        nodes.emplace_back(ends, 0);
    }
    const std::size_t first = splitLeaves(leaves);
    for (const std::span<Leaf> group : {leaves.first(first), leaves.subspan(first)}) {
        appendNodes(nodes, group, kept ? halfArea(box) : parentArea);
    }
    if (kept) {
        nodes[self].w = static_cast<std::uint32_t>(nodes.size());
    }
}

void buildNodes(FlatBvh& tree, std::vector<Leaf>& leaves) {
    const Bounds& inside = tree.inside;
    const std::span<Leaf> inner = std::ranges::partition(leaves, [&inside](const Leaf& leaf) {
        return glm::any(glm::lessThan(leaf.box.max, inside.min)) ||
               glm::any(glm::greaterThan(leaf.box.min, inside.max));
    });
    for (const std::span<Leaf> group : {std::span(leaves).first(leaves.size() - inner.size()), inner}) {
        tree.firstInnerNode = static_cast<int>(tree.nodes.size());
        if (!group.empty()) {
            appendNodes(tree.nodes, group, halfArea(inside));
        }
    }
}

glm::vec4 colorAt(const Material& material, const Corners& corners, glm::vec2 at) {
    const auto& [a, b, c] = corners;
    const glm::vec3 tint = glm::mat3(glm::vec3(a.color), glm::vec3(b.color), glm::vec3(c.color)) *
                           glm::vec3(1.0F - at.x - at.y, at) / 255.0F;
    const glm::vec2 uv = a.uv + at.x * (b.uv - a.uv) + at.y * (c.uv - a.uv);
    return glm::vec4(material.baseColor * tint, 1.0F) *
           (material.colorMap ? glm::convertSRGBToLinear(sampleMap(*material.colorMap, uv)) : glm::vec4(1.0F));
}

/// `corners` are in the grid.
FlatBvh::Face faceOf(const Material& material, const Corners& corners) {
    const glm::dvec3 origin = corners[0].position;
    const glm::dvec3 u = glm::dvec3(corners[1].position) - origin;
    const glm::dvec3 v = glm::dvec3(corners[2].position) - origin;
    const glm::dmat3 rows = glm::transpose(glm::inverse(glm::dmat3(u, v, glm::normalize(glm::cross(u, v)))));
    FlatBvh::Face face;
    for (int row = 0; row < 3; ++row) {
        face.toUnit.at(static_cast<std::size_t>(row)) = glm::dvec4(rows[row], -glm::dot(rows[row], origin));
    }
    const bool large = glm::length(glm::cross(u, v)) > 1e-3 * gridSide * gridSide;
    const int cells = material.cutout || (large && material.colorMap) ? FlatBvh::coverageCells : 2;
    glm::vec4 sum(0.0F);
    unsigned bit = 0;
    for (int y = 0; y < cells; ++y) {
        for (int x = 0; x < cells - y; ++x, ++bit) {
            const glm::vec4 color = colorAt(material, corners, (glm::vec2(x, y) + 0.45F) / static_cast<float>(cells));
            if (material.cutout && color.a < 0.5F) {
                face.coverage[static_cast<int>(bit / 32)] &= ~(1U << (bit % 32));
            } else {
                sum += glm::vec4(glm::vec3(color), 1.0F);
            }
        }
    }
    face.albedo = glm::packUnorm4x8(glm::sqrt(sum / std::max(sum.a, 1.0F)));
    return face;
}

/// If the triangles make a parallelogram of one colour, turns the first to start at the corner that it has alone.
bool pairUp(Corners& first, const Corners& second) {
    for (int turn = 0; turn < 3; ++turn, std::ranges::rotate(first, first.begin() + 1)) {
        const auto has = [&](glm::vec3 position) {
            return std::ranges::any_of(second, [&](const Vertex& corner) {
                return glm::distance(corner.position, position) < 0.05F && corner.color == first[0].color;
            });
        };
        const auto& [a, b, c] = first;
        if (has(b.position) && has(c.position) && has(b.position + c.position - a.position)) {
            return true;
        }
    }
    return false;
}

} // namespace

FlatBvh::FlatBvh(const Model& model) : sceneSize(model.bounds.diagonal()) {
    const glm::vec3 extent = model.bounds.extent();
    toGrid = (gridSide - 2.0F * gridMargin) / std::max({extent.x, extent.y, extent.z});
    corner = model.bounds.min - gridMargin / toGrid;
    const auto cornersAt = [&](std::uint32_t index) {
        Corners corners;
        for (Vertex& vertex : corners) {
            vertex = model.mesh.vertices[model.mesh.indices[index++]];
            vertex.position = glm::clamp((vertex.position - corner) * toGrid, 1.0F, gridSide - 2.0F);
        }
        return corners;
    };
    std::vector<Leaf> leaves;
    for (const Submesh& submesh : model.submeshes) {
        const Material& material = model.materials[submesh.material];
        hasCutouts = hasCutouts || material.cutout;
        const std::uint32_t end = submesh.firstIndex + submesh.indexCount;
        for (std::uint32_t index = submesh.firstIndex; index < end; index += 3) {
            Corners corners = cornersAt(index);
            const bool paired = !material.cutout && index + 3 < end && pairUp(corners, cornersAt(index + 3));
            index += paired ? 3 : 0;
            const auto& [a, b, c] = corners;
            if (glm::length(glm::cross(b.position - a.position, c.position - a.position)) < 1e-4F) {
                continue;
            }
            Leaf& leaf = leaves.emplace_back();
            leaf.link = leafBit | (paired ? pairedBit : 0U) | static_cast<std::uint32_t>(faces.size());
            for (const glm::vec3 point :
                 {a.position, b.position, c.position, paired ? b.position + c.position - a.position : a.position}) {
                leaf.box.include(point);
            }
            faces.push_back(faceOf(material, corners));
        }
    }
    inside = {glm::vec3(gridMargin + 1.0F), gridMargin - 1.0F + extent * toGrid};
    buildNodes(*this, leaves);
}

} // namespace vitrine::indirect
