#pragma once

#include "core/bounds.hpp"
#include "core/image.hpp"

#include <glm/glm.hpp>
#include <glm/gtc/type_precision.hpp>

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace vitrine {

struct Vertex {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F};
    glm::vec2 uv{0.0F};
    glm::u8vec4 color{255}; ///< Linear; multiplies the base colour.
};

/// Indexed triangles, counter-clockwise from the front.
struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;

    [[nodiscard]] std::size_t triangleCount() const { return indices.size() / 3; }
};

/// Metallic-roughness material. Maps have four channels and multiply the factors.
struct Material {
    std::string name;
    glm::vec3 baseColor{0.7F}; ///< Linear.
    glm::vec3 emission{0.0F};
    float roughness = 0.7F;
    float metallic = 0.0F;
    float translucency = 0.0F;                 ///< The fraction of sunlight that shows on the far side of a thin sheet.
    std::shared_ptr<const ByteImage> colorMap; ///< sRGB; alpha is coverage.
    std::shared_ptr<const ByteImage> normalMap; ///< Tangent space, green along +v; alpha scales roughness.
    bool cutout = false;                        ///< The surface is absent where coverage is under one half.
    bool twoSided = true;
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
