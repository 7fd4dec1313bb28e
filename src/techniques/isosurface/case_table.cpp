#include "techniques/isosurface/case_table.hpp"

#include <glm/glm.hpp>

#include <array>
#include <bit>
#include <limits>
#include <map>
#include <span>

namespace vitrine::iso {
namespace {

using Edge = std::uint32_t;

Edge edgeBetween(unsigned a, unsigned b) {
    return (a & b) | (static_cast<unsigned>(std::countr_zero(a ^ b)) << 3U);
}

glm::vec3 middleOf(Edge edge) {
    glm::vec3 middle(edge & 1U, (edge >> 1U) & 1U, (edge >> 2U) & 1U);
    middle[static_cast<int>(edge >> 3U)] = 0.5F;
    return middle;
}

/// For each crossed edge, the next one around the surface. On each face, a segment cuts off every run of inside
/// corners. That depends on the face's own corners alone, so the cube on its other side draws the same segments.
std::map<Edge, Edge> outlineOf(unsigned inside) {
    std::map<Edge, Edge> next;
    for (unsigned face = 0; face < 6; ++face) {
        const unsigned axis = face / 2;
        const unsigned far = face % 2;
        const unsigned u = 1U << ((axis + 2 - far) % 3);
        const unsigned v = 1U << ((axis + 1 + far) % 3);
        // Counter-clockwise from outside the cube.
        const auto corner = [&](unsigned i) { return (far << axis) | std::array{0U, u, u | v, v}.at(i % 4); };
        const auto isInside = [&](unsigned i) { return ((inside >> corner(i)) & 1U) != 0; };
        for (unsigned before = 0; before < 4; ++before) {
            if (!isInside(before) && isInside(before + 1)) {
                unsigned last = before + 1;
                while (isInside(last + 1)) {
                    ++last;
                }
                next[edgeBetween(corner(before), corner(before + 1))] = edgeBetween(corner(last), corner(last + 1));
            }
        }
    }
    return next;
}

/// A chord that lies in a face of the cube could also be chosen by the neighbour, and would then have four triangles.
float chordCost(Edge a, Edge b) {
    const glm::vec3 from = middleOf(a);
    const glm::vec3 to = middleOf(b);
    const bool inFace = glm::any(glm::equal(glm::abs(from + to - 1.0F), glm::vec3(1.0F)));
    return glm::distance(from, to) + (inFace ? 100.0F : 0.0F);
}

struct Tiling {
    float cost = 0.0F;
    std::vector<std::uint32_t> triangles;
};

/// The cheapest of all ways to triangulate a loop.
Tiling bestTiling(std::span<const Edge> loop) {
    if (loop.size() < 3) {
        return {};
    }
    Tiling best{.cost = std::numeric_limits<float>::max()};
    for (std::size_t apex = 1; apex + 1 < loop.size(); ++apex) {
        Tiling tiling = bestTiling(loop.first(apex + 1));
        const Tiling rest = bestTiling(loop.subspan(apex));
        tiling.cost += rest.cost + chordCost(loop.front(), loop.back());
        if (tiling.cost < best.cost - 1e-3F) { // Ties go to the first, whatever the rounding.
            tiling.triangles.insert(tiling.triangles.end(), rest.triangles.begin(), rest.triangles.end());
            tiling.triangles.push_back(loop.front() | (loop[apex] << 5U) | (loop.back() << 10U));
            best = tiling;
        }
    }
    return best;
}

} // namespace

std::vector<std::uint32_t> deriveCaseTable() {
    std::vector<std::uint32_t> table;
    for (unsigned inside = 0; inside < 256; ++inside) {
        std::vector<std::uint32_t> row;
        for (std::map<Edge, Edge> next = outlineOf(inside); !next.empty();) {
            std::vector<Edge> loop;
            for (Edge edge = next.begin()->first; next.contains(edge); edge = next.extract(edge).mapped()) {
                loop.push_back(edge);
            }
            const Tiling tiling = bestTiling(loop);
            row.insert(row.end(), tiling.triangles.begin(), tiling.triangles.end());
        }
        for (std::size_t i = 0; i < 8; ++i) {
            table.push_back(i < row.size() ? row[i] | static_cast<std::uint32_t>((row.size() - i) << 16U) : 0U);
        }
    }
    return table;
}

} // namespace vitrine::iso
