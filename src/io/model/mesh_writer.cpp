#include "io/model/mesh_writer.hpp"

#include "core/error.hpp"
#include "io/files.hpp"

#include <bit>
#include <iterator>

namespace vitrine::io {
namespace {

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
    std::string bytes = fmt::format("ply\nformat binary_{}_endian 1.0\nelement vertex {}\n"
                                    "property float x\nproperty float y\nproperty float z\n"
                                    "property float nx\nproperty float ny\nproperty float nz\n"
                                    "element face {}\nproperty list uchar uint vertex_indices\nend_header\n",
                                    std::endian::native == std::endian::little ? "little" : "big", mesh.vertices.size(),
                                    mesh.triangleCount());
    const auto append = [&bytes](const auto& value) {
        bytes.append(reinterpret_cast<const char*>(&value), sizeof(value));
    };
    for (const Vertex& vertex : mesh.vertices) {
        append(vertex.position);
        append(vertex.normal);
    }
    for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
        if (i % 3 == 0) {
            append(std::uint8_t{3});
        }
        append(mesh.indices[i]);
    }
    return bytes;
}

} // namespace

void requireMeshFormat(const std::filesystem::path& file) {
    if (extensionOf(file) != ".obj" && extensionOf(file) != ".ply") {
        throw FileError(file, "unknown mesh format; end the name in .obj or .ply");
    }
}

void writeMesh(const std::filesystem::path& file, const Mesh& mesh) {
    requireMeshFormat(file);
    writeFile(file, extensionOf(file) == ".obj" ? encodeObj(mesh) : encodePly(mesh));
}

} // namespace vitrine::io
