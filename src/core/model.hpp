#pragma once

#include "core/bounds.hpp"
#include "core/material.hpp"

#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace vitrine {

struct Vertex {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F}; ///< Of unit length, or zero for flat shading: each triangle then has its own.
    glm::vec2 uv{0.0F};
    glm::u8vec4 color{255}; ///< Linear; multiplies the base colour.
};

/// The four joints that move a vertex. The weights add up to one.
struct SkinWeights {
    glm::uvec4 joints{0U};
    glm::vec4 weights{1.0F, 0.0F, 0.0F, 0.0F};
};

/// What a morph target adds to a vertex at a weight of one.
struct MorphDelta {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F};
    glm::vec3 tangent{0.0F};
};

/// Indexed triangles, counter-clockwise from the front.
struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
    // Each of these is empty, or has an entry for every vertex.
    std::vector<glm::vec4> tangents; ///< Along +u. `w` times normal x tangent runs along +v. Zero leaves it to the UVs.
    std::vector<glm::vec2> secondUvs;
    std::vector<SkinWeights> skin;
    std::vector<std::vector<MorphDelta>> morphTargets;

    [[nodiscard]] std::size_t triangleCount() const { return indices.size() / 3; }
};

/// How a mesh is deformed at one moment: morphed first, and then skinned.
struct MeshPose {
    std::vector<glm::mat4> joints; ///< From the mesh's space at rest: each includes its inverse bind matrix.
    std::vector<float> morphWeights;
};

/// Triangles of one material that lie close together: the unit of culling and sorting.
struct Submesh {
    std::uint32_t firstIndex = 0;
    std::uint32_t indexCount = 0;
    std::uint32_t material = 0;
    Bounds bounds;
};

struct Model {
    Mesh mesh;
    std::vector<Submesh> parts;
    std::vector<Material> materials;
    Bounds bounds;
    glm::dvec3 origin{0.0};            ///< Where its coordinates count from in the file's. Zero unless it lay far out.
    std::vector<std::string> warnings; ///< What was wrong with the file but did not stop it loading.
};

} // namespace vitrine
