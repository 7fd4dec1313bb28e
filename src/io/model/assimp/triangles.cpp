#include "io/model/assimp/triangles.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "geometry/polygon.hpp"

#include <glm/gtc/color_space.hpp>
#include <meshoptimizer.h>

#include <cmath>

namespace vitrine::io::assimp {

std::vector<Corner> triangulatedCorners(const aiMesh& mesh) {
    const std::span<const aiVector3D> points = spanOf(mesh.mVertices, mesh.mNumVertices);
    std::vector<Corner> corners;
    corners.reserve(3 * std::size_t{mesh.mNumFaces});
    std::vector<glm::vec3> outline;
    std::uint32_t face = 0;
    std::uint32_t place = 0;
    for (const aiFace& polygon : spanOf(mesh.mFaces, mesh.mNumFaces)) {
        const std::span<const unsigned> indices = spanOf(polygon.mIndices, polygon.mNumIndices);
        if (indices.size() > limits::polygonCorners) {
            throw InputError("a face has more than the limit of {} corners; triangulate the model when you export it",
                             limits::polygonCorners);
        }
        outline.clear();
        for (const unsigned index : indices) {
            if (index >= points.size()) {
                throw InputError("a face uses vertex {}, but there are {}; export it again", index, points.size());
            }
            outline.push_back(positionOf(points[index]));
        }
        if (outline.size() >= 3) {
            for (const std::size_t corner : geometry::triangulate(outline)) {
                corners.push_back({indices[corner], face, place + static_cast<std::uint32_t>(corner)});
            }
        }
        ++face;
        place += polygon.mNumIndices;
    }
    return corners;
}

glm::vec3 positionOf(const aiVector3D& point) {
    const glm::vec3 position(point.x, point.y, point.z);
    if (!glm::all(glm::lessThanEqual(glm::abs(position), glm::vec3(static_cast<float>(limits::coordinate))))) {
        throw InputError("a vertex lies at ({}, {}, {}), and the limit is {:g}; export it again", point.x, point.y,
                         point.z, limits::coordinate);
    }
    return position + 0.0F; // So that -0 is the same place as 0, bit for bit.
}

glm::vec3 directionOf(const aiVector3D& vector) {
    const glm::vec3 direction(vector.x, vector.y, vector.z);
    return std::isnormal(glm::dot(direction, direction)) ? glm::normalize(direction) : glm::vec3(0.0F);
}

glm::vec2 uvOf(glm::vec2 stored) {
    return glm::all(glm::lessThanEqual(glm::abs(stored), glm::vec2(static_cast<float>(limits::coordinate))))
               ? stored
               : glm::vec2(0.0F);
}

glm::u8vec4 vertexColorOf(glm::vec3 srgb) {
    if (glm::any(glm::isnan(srgb))) {
        return glm::u8vec4(255);
    }
    const glm::vec3 linear = glm::convertSRGBToLinear(glm::clamp(srgb, 0.0F, 1.0F));
    return {toByte(linear.r), toByte(linear.g), toByte(linear.b), 255};
}

Vertex vertexOf(const aiMesh& mesh, std::uint32_t index) {
    Vertex vertex{.position = positionOf(mesh.mVertices[index])};
    if (mesh.mNormals != nullptr) {
        vertex.normal = directionOf(mesh.mNormals[index]);
    }
    if (const aiVector3D* uvs = mesh.mTextureCoords[0]; uvs != nullptr) {
        vertex.uv = uvOf({uvs[index].x, uvs[index].y});
    }
    if (const aiColor4D* colors = mesh.mColors[0]; colors != nullptr) {
        vertex.color = vertexColorOf({colors[index].r, colors[index].g, colors[index].b});
    }
    return vertex;
}

std::vector<std::uint32_t> weld(Mesh& soup, std::span<const std::uint32_t> kinds) {
    const std::size_t count = soup.vertices.size();
    if (count == 0) {
        return {};
    }
    std::vector<meshopt_Stream> streams{{soup.vertices.data(), sizeof(Vertex), sizeof(Vertex)}};
    if (!kinds.empty()) {
        streams.push_back({kinds.data(), sizeof(std::uint32_t), sizeof(std::uint32_t)});
    }
    soup.indices.resize(count);
    std::vector<std::uint32_t> kept(
        meshopt_generateVertexRemapMulti(soup.indices.data(), nullptr, count, count, streams.data(), streams.size()));
    std::vector<Vertex> vertices(kept.size());
    for (std::uint32_t corner = 0; corner < count; ++corner) {
        kept[soup.indices[corner]] = corner;
        vertices[soup.indices[corner]] = soup.vertices[corner];
    }
    soup.vertices = std::move(vertices);
    return kept;
}

} // namespace vitrine::io::assimp
