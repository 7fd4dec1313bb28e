#include "geometry/flat_bvh.hpp"

#include "core/map_sampling.hpp"
#include "core/sampling.hpp"
#include "geometry/bvh.hpp"

#include <glm/gtc/packing.hpp>

namespace vitrine::geometry {
namespace {

using Triangle = std::array<Vertex, 3>;

constexpr float gridMargin = 16.0F;
constexpr float gridSide = 65535.0F;

struct Leaf {
    Bounds box;
    std::uint32_t link = 0;
};

void appendNodes(std::vector<glm::uvec4>& nodes, const Bvh& bvh, std::span<const Leaf> leaves, std::uint32_t index,
                 float parentArea) {
    const BvhNode& node = bvh.nodes[index];
    const glm::uvec3 ends = glm::uvec3(node.bounds.min - 0.25F) | (glm::uvec3(node.bounds.max + 1.25F) << 16U);
    if (node.count == 1) {
        nodes.emplace_back(ends, leaves[bvh.order[node.first]].link);
        return;
    }
    // A box that most rays through its parent would enter costs more than it saves.
    const bool kept = surfaceOf(node.bounds) < 0.6F * parentArea;
    const std::size_t self = nodes.size();
    if (kept) {
        nodes.emplace_back(ends, 0);
    }
    for (const std::uint32_t child : {node.children, node.children + 1}) {
        appendNodes(nodes, bvh, leaves, child, kept ? surfaceOf(node.bounds) : parentArea);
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
            std::vector<Bounds> boxes(group.size());
            std::ranges::transform(group, boxes.begin(), &Leaf::box);
            appendNodes(tree.nodes, buildBvh(boxes, SplitSearch::Thorough), group, 0, surfaceOf(inside));
        }
    }
}

/// As in the passes that have no blending, what is blended counts as masked.
bool hasHoles(const Material& material) {
    return material.alphaMode() != AlphaMode::Opaque;
}

glm::vec4 colorAt(const Material& material, const Triangle& corners, glm::vec2 at) {
    const auto& [a, b, c] = corners;
    const glm::vec3 tint = glm::mat3(glm::vec3(a.color), glm::vec3(b.color), glm::vec3(c.color)) *
                           glm::vec3(1.0F - at.x - at.y, at) / 255.0F;
    const glm::vec2 uv = a.uv + at.x * (b.uv - a.uv) + at.y * (c.uv - a.uv);
    return glm::vec4(material.baseColor * tint, material.opacity) * sampleMap(material, MapSlot::Color, {uv, uv});
}

/// `corners` are in the grid.
FlatBvh::Face faceOf(const Material& material, const Triangle& corners) {
    const glm::dvec3 origin = corners[0].position;
    const glm::dvec3 u = glm::dvec3(corners[1].position) - origin;
    const glm::dvec3 v = glm::dvec3(corners[2].position) - origin;
    const glm::dmat3 rows = glm::transpose(glm::inverse(glm::dmat3(u, v, glm::normalize(glm::cross(u, v)))));
    FlatBvh::Face face;
    for (int row = 0; row < 3; ++row) {
        face.toUnit.at(static_cast<std::size_t>(row)) = glm::dvec4(rows[row], -glm::dot(rows[row], origin));
    }
    const bool large = glm::length(glm::cross(u, v)) > 1e-3 * gridSide * gridSide;
    const int cells = hasHoles(material) || (large && material.colorMap) ? FlatBvh::coverageCells : 2;
    glm::vec4 sum(0.0F);
    unsigned bit = 0;
    for (int y = 0; y < cells; ++y) {
        for (int x = 0; x < cells - y; ++x, ++bit) {
            const glm::vec4 color = colorAt(material, corners, (glm::vec2(x, y) + 0.45F) / static_cast<float>(cells));
            if (hasHoles(material) && color.a < material.alphaCutoff) {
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
bool pairUp(Triangle& first, const Triangle& second) {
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
    toGrid =
        (gridSide - 2.0F * gridMargin) / std::max({extent.x, extent.y, extent.z, 1e-20F}); // A clip may shrink it away.
    corner = model.bounds.min - gridMargin / toGrid;
    const auto cornersAt = [&](std::uint32_t index) {
        Triangle corners;
        for (Vertex& vertex : corners) {
            vertex = model.mesh.vertices[model.mesh.indices[index++]];
            vertex.position = glm::clamp((vertex.position - corner) * toGrid, 1.0F, gridSide - 2.0F);
        }
        return corners;
    };
    std::vector<Leaf> leaves;
    for (const Submesh& submesh : model.parts) {
        const Material& material = model.materials[submesh.material];
        hasCutouts = hasCutouts || hasHoles(material);
        const std::uint32_t end = submesh.firstIndex + submesh.indexCount;
        for (std::uint32_t index = submesh.firstIndex; index < end; index += 3) {
            Triangle corners = cornersAt(index);
            const bool paired = !hasHoles(material) && index + 3 < end && pairUp(corners, cornersAt(index + 3));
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

} // namespace vitrine::geometry
