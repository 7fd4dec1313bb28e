#include "io/model/mesh_writer.hpp"

#include "core/error.hpp"
#include "geometry/normals.hpp"
#include "io/byte_order.hpp"
#include "io/files.hpp"

#include <algorithm>
#include <iterator>

namespace vitrine::io {
namespace {

void appendVector(std::string& bytes, glm::vec3 vector) {
    appendLittleEndian(bytes, vector.x, vector.y, vector.z);
}

bool isFlatShaded(const Vertex& vertex) {
    return vertex.normal == glm::vec3(0.0F);
}

/// Of the triangle that starts at an index. One with no area points up, since readers want a normal of unit length.
glm::vec3 facetNormalAt(const Mesh& mesh, std::size_t first) {
    const auto corner = [&](std::size_t step) { return mesh.vertices[mesh.indices[first + step]].position; };
    const glm::vec3 normal = geometry::faceNormal(corner(0), corner(1), corner(2));
    return normal == glm::vec3(0.0F) ? glm::vec3(0.0F, 1.0F, 0.0F) : normal;
}

/// No format takes a normal of zero, so each corner that has one gets a vertex of its own with its triangle's.
Mesh withFacetNormals(const Mesh& mesh) {
    Mesh result;
    std::vector<std::uint32_t> moved(mesh.vertices.size());
    for (std::size_t i = 0; i < mesh.vertices.size(); ++i) {
        if (!isFlatShaded(mesh.vertices[i])) {
            moved[i] = static_cast<std::uint32_t>(result.vertices.size());
            result.vertices.push_back(mesh.vertices[i]);
        }
    }
    for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
        const Vertex& vertex = mesh.vertices[mesh.indices[i]];
        if (isFlatShaded(vertex)) {
            result.indices.push_back(static_cast<std::uint32_t>(result.vertices.size()));
            result.vertices.push_back({.position = vertex.position, .normal = facetNormalAt(mesh, i - (i % 3))});
        } else {
            result.indices.push_back(moved[mesh.indices[i]]);
        }
    }
    return result;
}

std::string encodeObj(const Mesh& mesh) {
    std::string text;
    const auto out = std::back_inserter(text);
    for (const Vertex& vertex : mesh.vertices) {
        fmt::format_to(out, "v {} {} {}\n", vertex.position.x, vertex.position.y, vertex.position.z);
    }
    for (const Vertex& vertex : mesh.vertices) {
        fmt::format_to(out, "vn {:.5} {:.5} {:.5}\n", vertex.normal.x, vertex.normal.y, vertex.normal.z);
    }
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
        fmt::format_to(out, "f {0}//{0} {1}//{1} {2}//{2}\n", mesh.indices[i] + 1, mesh.indices[i + 1] + 1,
                       mesh.indices[i + 2] + 1);
    }
    return text;
}

std::string encodePly(const Mesh& mesh) {
    std::string bytes = fmt::format("ply\nformat binary_little_endian 1.0\nelement vertex {}\n"
                                    "property float x\nproperty float y\nproperty float z\n"
                                    "property float nx\nproperty float ny\nproperty float nz\n"
                                    "element face {}\nproperty list uchar uint vertex_indices\nend_header\n",
                                    mesh.vertices.size(), mesh.triangleCount());
    for (const Vertex& vertex : mesh.vertices) {
        appendVector(bytes, vertex.position);
        appendVector(bytes, vertex.normal);
    }
    for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
        if (i % 3 == 0) {
            appendLittleEndian(bytes, std::uint8_t{3});
        }
        appendLittleEndian(bytes, mesh.indices[i]);
    }
    return bytes;
}

std::string encodeStl(const Mesh& mesh) {
    std::string bytes = fmt::format("{:80}", "Binary STL from Vitrine");
    appendLittleEndian(bytes, static_cast<std::uint32_t>(mesh.triangleCount()));
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        appendVector(bytes, facetNormalAt(mesh, first));
        for (std::size_t i = first; i < first + 3; ++i) {
            appendVector(bytes, mesh.vertices[mesh.indices[i]].position);
        }
        appendLittleEndian(bytes, std::uint16_t{0});
    }
    return bytes;
}

} // namespace

void requireMeshFormat(const std::filesystem::path& file) {
    if (const std::string extension = extensionOf(file);
        extension != ".obj" && extension != ".ply" && extension != ".stl") {
        throw FileError(file, "unknown mesh format; end the name in .obj, .ply or .stl");
    }
}

void writeMesh(const std::filesystem::path& file, const Mesh& mesh) {
    requireMeshFormat(file);
    if (extensionOf(file) == ".stl") {
        writeFile(file, encodeStl(mesh));
        return;
    }
    const auto encode = extensionOf(file) == ".obj" ? encodeObj : encodePly;
    writeFile(file, std::ranges::any_of(mesh.vertices, isFlatShaded) ? encode(withFacetNormals(mesh)) : encode(mesh));
}

} // namespace vitrine::io
