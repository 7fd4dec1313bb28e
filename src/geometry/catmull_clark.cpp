#include "geometry/catmull_clark.hpp"

#include <algorithm>
#include <map>

namespace vitrine::geometry {
namespace {

using Edge = std::pair<std::uint32_t, std::uint32_t>;

std::vector<float> valencesOf(const QuadMesh& mesh) {
    std::vector<float> valences(mesh.points.size());
    for (const Quad& quad : mesh.quads) {
        for (const std::uint32_t corner : quad) {
            valences[corner] += 1.0F;
        }
    }
    return valences;
}

/// A face's corners, starting from one of them.
Quad turned(Quad quad, std::size_t first) {
    std::ranges::rotate(quad, quad.begin() + static_cast<std::ptrdiff_t>(first));
    return quad;
}

} // namespace

QuadMesh subdivided(const QuadMesh& mesh) {
    const std::vector<float> valences = valencesOf(mesh);
    QuadMesh finer;
    for (std::size_t point = 0; point < mesh.points.size(); ++point) {
        finer.points.push_back(mesh.points[point] * (valences[point] - 2.0F) / valences[point]);
    }
    const auto addPoint = [&finer](glm::vec3 point) {
        finer.points.push_back(point);
        return static_cast<std::uint32_t>(finer.points.size() - 1);
    };
    std::map<Edge, std::uint32_t> edgePoints;
    for (const Quad& quad : mesh.quads) {
        const glm::vec3 center =
            0.25F * (mesh.points[quad[0]] + mesh.points[quad[1]] + mesh.points[quad[2]] + mesh.points[quad[3]]);
        const std::uint32_t middle = addPoint(center);
        Quad onEdge{};
        // Each face adds its share to the points on its corners and edges.
        for (std::size_t side = 0; side < 4; ++side) {
            const std::uint32_t from = quad.at(side);
            const std::uint32_t to = quad.at((side + 1) % 4);
            finer.points[from] += (center + mesh.points[to]) / (valences[from] * valences[from]);
            const auto [known, isNew] = edgePoints.try_emplace(std::minmax(from, to));
            if (isNew) {
                known->second = addPoint(glm::vec3(0.0F));
            }
            onEdge.at(side) = known->second;
            finer.points[known->second] += 0.25F * (center + mesh.points[from]);
        }
        finer.quads.insert(finer.quads.end(), {{quad[0], onEdge[0], middle, onEdge[3]},
                                               {onEdge[0], quad[1], onEdge[1], middle},
                                               {onEdge[3], middle, onEdge[2], quad[3]},
                                               {middle, onEdge[1], quad[2], onEdge[2]}});
    }
    return finer;
}

std::vector<std::array<BezierCorner, 4>> limitPatchesOf(const QuadMesh& mesh) {
    const std::vector<float> valences = valencesOf(mesh);
    const auto innerPoint = [&](const Quad& quad) {
        const auto [here, next, opposite, previous] = quad;
        return (valences[here] * mesh.points[here] + 2.0F * (mesh.points[next] + mesh.points[previous]) +
                mesh.points[opposite]) /
               (valences[here] + 5.0F);
    };
    // A point on an edge is the mean of the two inner points beside it, and a corner the mean of all around it.
    std::vector<glm::vec3> limits(mesh.points.size(), glm::vec3(0.0F));
    std::map<Edge, glm::vec3> onEdges;
    for (std::size_t corner = 0; corner < 4 * mesh.quads.size(); ++corner) {
        const Quad quad = turned(mesh.quads[corner / 4], corner % 4);
        const glm::vec3 inner = innerPoint(quad);
        limits[quad[0]] += inner / valences[quad[0]];
        for (const std::uint32_t neighbour : {quad[1], quad[3]}) {
            onEdges.try_emplace({quad[0], neighbour}, 0.0F).first->second += 0.5F * inner;
        }
    }
    std::vector<std::array<BezierCorner, 4>> patches(mesh.quads.size());
    for (std::size_t corner = 0; corner < 4 * mesh.quads.size(); ++corner) {
        const Quad quad = turned(mesh.quads[corner / 4], corner % 4);
        patches[corner / 4].at(corner % 4) = {.point = limits[quad[0]],
                                              .ahead = onEdges.at({quad[0], quad[1]}),
                                              .behind = onEdges.at({quad[0], quad[3]}),
                                              .inner = innerPoint(quad)};
    }
    return patches;
}

} // namespace vitrine::geometry
