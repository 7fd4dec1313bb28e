#include "io/model/mesh_writer.hpp"

#include "core/error.hpp"
#include "geometry/flat_shading.hpp"
#include "io/byte_order.hpp"
#include "io/files.hpp"

#include <algorithm>
#include <iterator>

namespace vitrine::io {
namespace {

void appendVector(std::string& bytes, glm::vec3 vector) {
    appendLittleEndian(bytes, vector.x, vector.y, vector.z);
}

std::string encodeObj(const Mesh& mesh, glm::dvec3 origin) {
    std::string text;
    const auto out = std::back_inserter(text);
    for (const Vertex& vertex : mesh.vertices) {
        const auto write = [out](auto point) { fmt::format_to(out, "v {} {} {}\n", point.x, point.y, point.z); };
        origin == glm::dvec3(0.0) ? write(vertex.position) : write(origin + glm::dvec3(vertex.position));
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

std::string encodePly(const Mesh& mesh, glm::dvec3 origin) {
    const bool far = origin != glm::dvec3(0.0);
    std::string bytes = fmt::format("ply\nformat binary_little_endian 1.0\nelement vertex {0}\n"
                                    "property {2} x\nproperty {2} y\nproperty {2} z\n"
                                    "property float nx\nproperty float ny\nproperty float nz\n"
                                    "element face {1}\nproperty list uchar uint vertex_indices\nend_header\n",
                                    mesh.vertices.size(), mesh.triangleCount(), far ? "double" : "float");
    for (const Vertex& vertex : mesh.vertices) {
        const glm::dvec3 point = origin + glm::dvec3(vertex.position);
        far ? appendLittleEndian(bytes, point.x, point.y, point.z) : appendVector(bytes, vertex.position);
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

std::string encodeStl(const Mesh& mesh, glm::dvec3 origin) {
    std::string bytes = fmt::format("{:80}", "Binary STL from Vitrine");
    appendLittleEndian(bytes, static_cast<std::uint32_t>(mesh.triangleCount()));
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        appendVector(bytes, geometry::facetNormalAt(mesh, first));
        for (std::size_t i = first; i < first + 3; ++i) {
            appendVector(bytes, origin + glm::dvec3(mesh.vertices[mesh.indices[i]].position));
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

void writeMesh(const std::filesystem::path& file, const Mesh& mesh, glm::dvec3 origin) {
    requireMeshFormat(file);
    if (extensionOf(file) == ".stl") {
        writeFile(file, encodeStl(mesh, origin));
        return;
    }
    const auto encode = extensionOf(file) == ".obj" ? encodeObj : encodePly;
    writeFile(file, std::ranges::any_of(mesh.vertices, geometry::isFlatShaded)
                        ? encode(geometry::withFacetNormals(mesh), origin)
                        : encode(mesh, origin));
}

} // namespace vitrine::io
