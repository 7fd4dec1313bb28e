#include "geometry/simplifier.hpp"

#include "core/sampling.hpp"

#include <fmt/format.h>
#include <meshoptimizer.h>

namespace vitrine::geometry {

std::vector<std::uint32_t> simplified(std::span<const Vertex> vertices, std::span<const std::uint32_t> indices,
                                      float error) {
    std::vector<std::uint32_t> welded(indices.size());
    const float* positions = &vertices.front().position.x;
    meshopt_generateShadowIndexBuffer(welded.data(), indices.data(), indices.size(), positions, vertices.size(),
                                      sizeof(glm::vec3), sizeof(Vertex));
    // Unused twins of a vertex would still count as a seam, which no collapse may cross.
    std::vector<Vertex> used(vertices.size());
    std::vector<std::uint32_t> compact = welded;
    used.resize(meshopt_optimizeVertexFetch(used.data(), compact.data(), compact.size(), vertices.data(),
                                            vertices.size(), sizeof(Vertex)));
    std::vector<std::uint32_t> original(used.size());
    for (std::size_t i = 0; i < compact.size(); ++i) {
        original[compact[i]] = welded[i];
    }

    positions = &used.front().position.x;
    std::vector<std::uint32_t> kept(indices.size());
    kept.resize(meshopt_simplify(kept.data(), compact.data(), compact.size(), positions, used.size(), sizeof(Vertex), 0,
                                 error / meshopt_simplifyScale(positions, used.size(), sizeof(Vertex)), 0, nullptr));
    meshopt_optimizeVertexCache(kept.data(), kept.data(), kept.size(), used.size());
    for (std::uint32_t& index : kept) {
        index = original[index];
    }
    return kept;
}

Model shadowShapeOf(const Model& model, float error, std::span<const Material* const> without) {
    Model shape{.materials = model.materials};
    std::vector<std::uint32_t>& indices = shape.mesh.indices;
    const auto append = [&](Submesh submesh, std::span<const std::uint32_t> corners) {
        submesh.firstIndex = static_cast<std::uint32_t>(indices.size());
        submesh.indexCount = static_cast<std::uint32_t>(corners.size());
        indices.insert(indices.end(), corners.begin(), corners.end());
        shape.parts.push_back(submesh);
    };
    Material solid{.name = "solid", .twoSided = false};
    std::vector<std::uint32_t> solidCorners;
    for (const Submesh& submesh : model.parts) {
        const Material& material = model.materials[submesh.material];
        const auto corners = std::span(model.mesh.indices).subspan(submesh.firstIndex, submesh.indexCount);
        if (std::ranges::count(without, &material) > 0) {
            continue;
        }
        if (material.cutout) {
            append(submesh, corners);
        } else {
            solidCorners.insert(solidCorners.end(), corners.begin(), corners.end());
            solid.twoSided = solid.twoSided || material.twoSided;
        }
        shape.bounds.merge(submesh.bounds);
    }
    for (Material& material : shape.materials) {
        material.colorMap = material.cutout ? material.colorMap : nullptr;
        material.normalMap = nullptr;
    }
    if (constexpr std::size_t manyCorners = 3'000'000; solidCorners.size() > manyCorners) {
        // Collapsing so many edges takes seconds. Clustering first, within the same error, is far quicker.
        const float* positions = &model.mesh.vertices.front().position.x;
        const std::size_t count = model.mesh.vertices.size();
        const std::vector<std::uint32_t> all = solidCorners;
        solidCorners.resize(meshopt_simplifySloppy(
            solidCorners.data(), all.data(), all.size(), positions, count, sizeof(Vertex), manyCorners / 3,
            error / meshopt_simplifyScale(positions, count, sizeof(Vertex)), nullptr));
    }
    if (!solidCorners.empty()) {
        append({.material = static_cast<std::uint32_t>(shape.materials.size()), .bounds = shape.bounds},
               simplified(model.mesh.vertices, solidCorners, error));
        shape.materials.push_back(solid);
    }
    std::vector<Vertex>& vertices = shape.mesh.vertices;
    vertices.resize(std::min(indices.size(), model.mesh.vertices.size()));
    vertices.resize(meshopt_optimizeVertexFetch(vertices.data(), indices.data(), indices.size(),
                                                model.mesh.vertices.data(), model.mesh.vertices.size(),
                                                sizeof(Vertex)));
    return shape;
}

std::string simplifierVersion() {
    constexpr std::uint32_t side = 24;
    Mesh bumps;
    for (std::uint32_t i = 0; i < side * side; ++i) {
        bumps.vertices.push_back({.position = glm::vec3(glm::uvec3(8 * (i % side), hashBits(i) % 8, 8 * (i / side)))});
        if (i % side > 0 && i >= side) {
            bumps.indices.insert(bumps.indices.end(), {i, i - side, i - 1, i - 1, i - side, i - side - 1});
        }
    }
    std::uint32_t checksum = 0;
    for (const std::uint32_t index : simplified(bumps.vertices, bumps.indices, 4.0F)) {
        checksum = hashBits(checksum + index);
    }
    return fmt::format("{}.{} ({:08x})", MESHOPTIMIZER_VERSION / 1000, MESHOPTIMIZER_VERSION % 1000 / 10, checksum);
}

} // namespace vitrine::geometry
