#include "geometry/deformation.hpp"

#include "core/mesh_checks.hpp"

namespace vitrine::geometry {
namespace {

glm::vec3 unitOrZero(glm::vec3 direction) {
    return direction / std::sqrt(std::max(glm::dot(direction, direction), 1e-30F));
}

void morph(const Mesh& mesh, std::span<const float> weights, std::size_t index, Vertex& vertex, glm::vec4& tangent) {
    for (std::size_t target = 0; target < weights.size(); ++target) {
        const MorphDelta& delta = mesh.morphTargets[target][index];
        vertex.position += weights[target] * delta.position;
        vertex.normal += weights[target] * delta.normal;
        tangent += glm::vec4(weights[target] * delta.tangent, 0.0F);
    }
}

void skin(const SkinWeights& bound, std::span<const glm::mat4> joints, Vertex& vertex, glm::vec4& tangent) {
    glm::mat4 blend(0.0F);
    for (int i = 0; i < 4; ++i) {
        blend += bound.weights[i] * joints[bound.joints[i]];
    }
    const glm::mat3 axes(blend);
    const glm::mat3 cofactors(glm::cross(axes[1], axes[2]), glm::cross(axes[2], axes[0]), glm::cross(axes[0], axes[1]));
    const float side = glm::determinant(axes) < 0.0F ? -1.0F : 1.0F;
    vertex.position = axes * vertex.position + glm::vec3(blend[3]);
    vertex.normal = side * (cofactors * vertex.normal);
    tangent = {axes * glm::vec3(tangent), side * tangent.w};
}

void measureAgain(Model& model) {
    const Mesh& mesh = model.mesh;
    model.bounds = {};
    for (Submesh& submesh : model.parts) {
        submesh.bounds = {};
        for (const std::uint32_t index : std::span(mesh.indices).subspan(submesh.firstIndex, submesh.indexCount)) {
            submesh.bounds.include(mesh.vertices[index].position);
            model.bounds.include(mesh.vertices[index].position);
        }
    }
}

} // namespace

void deform(Mesh& mesh, const MeshPose& pose) {
    requireWholeStreams(mesh);
    requireFit(pose, jointCountOf(mesh), mesh.morphTargets.size());
    for (std::size_t index = 0; index < mesh.vertices.size(); ++index) {
        Vertex& vertex = mesh.vertices[index];
        glm::vec4 tangent = mesh.tangents.empty() ? glm::vec4(0.0F) : mesh.tangents[index];
        morph(mesh, pose.morphWeights, index, vertex, tangent);
        if (!mesh.skin.empty()) {
            skin(mesh.skin[index], pose.joints, vertex, tangent);
        }
        vertex.normal = unitOrZero(vertex.normal);
        if (!mesh.tangents.empty()) {
            mesh.tangents[index] = {unitOrZero(tangent), tangent.w};
        }
    }
    mesh.skin = std::vector<SkinWeights>();
    mesh.morphTargets.clear();
}

void transform(Mesh& mesh, const glm::dmat4& matrix) {
    if (matrix == glm::dmat4(1.0)) {
        return;
    }
    const glm::dmat3 axes(matrix);
    const bool mirrored = glm::determinant(axes) < 0.0;
    const double side = mirrored ? -1.0 : 1.0;
    const glm::dmat3 forNormals =
        side * glm::dmat3(glm::cross(axes[1], axes[2]), glm::cross(axes[2], axes[0]), glm::cross(axes[0], axes[1]));
    const auto unit = [](glm::dvec3 direction) { return direction / std::max(glm::length(direction), 1e-300); };
    for (Vertex& vertex : mesh.vertices) {
        vertex.position = axes * glm::dvec3(vertex.position) + glm::dvec3(matrix[3]);
        vertex.normal = unit(forNormals * glm::dvec3(vertex.normal));
    }
    for (glm::vec4& tangent : mesh.tangents) {
        tangent = glm::dvec4(unit(axes * glm::dvec3(tangent)), side * tangent.w);
    }
    for (std::size_t first = 0; mirrored && first + 2 < mesh.indices.size(); first += 3) {
        std::swap(mesh.indices[first + 1], mesh.indices[first + 2]);
    }
}

Model deformed(const Model& model, const MeshPose& pose) {
    Model posed = model;
    deform(posed.mesh, pose);
    measureAgain(posed);
    return posed;
}

Model transformed(const Model& model, const glm::mat4& matrix) {
    Model placed = model;
    placed.mesh.skin.clear();
    placed.mesh.morphTargets.clear();
    transform(placed.mesh, matrix);
    measureAgain(placed);
    return placed;
}

} // namespace vitrine::geometry
