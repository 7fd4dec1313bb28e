#include "geometry/model_builder.hpp"

#include "core/load_progress.hpp"
#include "geometry/normals.hpp"

#include <meshoptimizer.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace vitrine::geometry {
namespace {

void dropDegenerateTriangles(std::vector<Vertex>& corners) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i + 2 < corners.size(); i += 3) {
        if (faceNormal(corners[i].position, corners[i + 1].position, corners[i + 2].position) != glm::vec3(0.0F)) {
            for (std::size_t corner = i; corner < i + 3; ++corner) {
                corners[kept++] = corners[corner];
            }
        }
    }
    corners.resize(kept);
}

/// Appends submeshes to a model, halving each run of triangles along its longest axis until it is small enough.
class PartSplitter {
public:
    PartSplitter(Model& model, std::span<const Vertex> corners, std::size_t largestPart)
        : model_(model), corners_(corners), largestPart_(largestPart) {}

    void split(std::span<std::size_t> triangles) {
        Bounds bounds;
        for (const std::size_t triangle : triangles) {
            for (const Vertex& corner : corners_.subspan(3 * triangle, 3)) {
                bounds.include(corner.position);
            }
        }
        if (triangles.size() <= largestPart_) {
            append(triangles, bounds);
            reportLoading("ordering", model_.mesh.indices.size(), model_.mesh.indices.capacity());
            return;
        }
        const int axis = longestAxisOf(bounds.extent());
        const std::size_t half = triangles.size() / 2;
        // The index breaks ties, so that the halves do not depend on the standard library.
        std::ranges::nth_element(
            triangles, triangles.begin() + static_cast<std::ptrdiff_t>(half), {},
            [&](std::size_t triangle) { return std::pair(corners_[3 * triangle].position[axis], triangle); });
        split(triangles.first(half));
        split(triangles.subspan(half));
    }

private:
    void append(std::span<std::size_t> triangles, const Bounds& bounds) {
        std::ranges::sort(triangles);
        std::vector<Vertex> vertices;
        for (const std::size_t triangle : triangles) {
            std::ranges::copy(corners_.subspan(3 * triangle, 3), std::back_inserter(vertices));
        }
        std::vector<std::uint32_t> indices(vertices.size());
        const std::size_t count = indices.size();
        const std::size_t unique =
            meshopt_generateVertexRemap(indices.data(), nullptr, count, vertices.data(), count, sizeof(Vertex));
        meshopt_remapVertexBuffer(vertices.data(), vertices.data(), count, sizeof(Vertex), indices.data());
        meshopt_optimizeVertexCache(indices.data(), indices.data(), count, unique);
        vertices.resize(meshopt_optimizeVertexFetch(vertices.data(), indices.data(), count, vertices.data(), unique,
                                                    sizeof(Vertex)));

        Mesh& mesh = model_.mesh;
        model_.parts.push_back({.firstIndex = static_cast<std::uint32_t>(mesh.indices.size()),
                                .indexCount = static_cast<std::uint32_t>(count),
                                .material = static_cast<std::uint32_t>(model_.materials.size()),
                                .bounds = bounds});
        for (const std::uint32_t index : indices) {
            mesh.indices.push_back(index + static_cast<std::uint32_t>(mesh.vertices.size()));
        }
        mesh.vertices.insert(mesh.vertices.end(), vertices.begin(), vertices.end());
        model_.bounds.merge(bounds);
    }

    Model& model_;
    std::span<const Vertex> corners_;
    std::size_t largestPart_;
};

} // namespace

Model buildModel(std::vector<Surface> surfaces) {
    std::size_t triangleCount = 0;
    for (Surface& surface : surfaces) {
        dropDegenerateTriangles(surface.corners);
        generateMissingNormals(surface.corners);
        triangleCount += surface.corners.size() / 3;
    }
    // Small submeshes cull well, but each is a draw call: a huge scan still gets only a few hundred.
    const std::size_t largestPart = std::max<std::size_t>(320, triangleCount / 256);

    Model model;
    model.mesh.indices.reserve(3 * triangleCount);
    for (Surface& surface : surfaces) {
        if (surface.corners.empty()) {
            continue;
        }
        std::vector<std::size_t> triangles(surface.corners.size() / 3);
        std::iota(triangles.begin(), triangles.end(), 0);
        PartSplitter(model, surface.corners, largestPart).split(triangles);
        model.materials.push_back(std::move(surface.material));
    }
    return model;
}

} // namespace vitrine::geometry
