#include "io/model/assimp/assimp_reader.hpp"

#include "core/error.hpp"
#include "geometry/normals.hpp"
#include "io/files.hpp"
#include "io/model/assimp/fbx_scene.hpp"
#include "io/model/assimp/repaired_mesh.hpp"
#include "io/model/assimp/triangles.hpp"
#include "io/model/material_builder.hpp"

#include <utility>

namespace vitrine::io {
namespace {

using assimp::Corner;
using assimp::Format;
using assimp::RepairedMesh;

/// The triangles of a PLY or STL file, by the number of their texture. Those with none come last.
std::map<std::uint32_t, std::vector<Vertex>> soupsOf(RepairedMesh& file, Format format) {
    const assimp::ScenePointer scene = assimp::importScene(std::exchange(file.bytes, {}), format, file.warnings);
    if (scene->mNumMeshes != 1) {
        throw InputError("Assimp finds {} meshes in it; export it again", scene->mNumMeshes);
    }
    const aiMesh& mesh = **scene->mMeshes;
    const std::vector<Corner> corners = assimp::triangulatedCorners(mesh);
    std::vector<Vertex> soup;
    soup.reserve(corners.size());
    for (const Corner& corner : corners) {
        Vertex& vertex = soup.emplace_back(assimp::vertexOf(mesh, corner.vertex));
        if (format == Format::Stl) { // It is flat, and writers often leave its normals wrong.
            vertex = {.position = vertex.position};
        }
        vertex.color = file.vertexColors.empty() ? vertex.color : file.vertexColors.at(corner.vertex);
        vertex.color = file.faceColors.empty() ? vertex.color : file.faceColors.at(corner.face);
        vertex.uv = file.cornerUvs.empty() ? vertex.uv : file.cornerUvs.at(corner.place);
    }
    if (format == Format::Ply) {
        geometry::generateMissingNormals(soup);
    }
    std::map<std::uint32_t, std::vector<Vertex>> soups;
    if (file.textures.empty() || (file.cornerUvs.empty() && mesh.mTextureCoords[0] == nullptr)) {
        if (!file.textures.empty()) {
            file.warnings.emplace_back("texture left out: it has no texture coordinates");
        }
        soups[UINT32_MAX] = std::move(soup);
        return soups;
    }
    for (std::size_t i = 0; i < soup.size(); ++i) {
        soups[file.faceTextures.empty() ? 0 : file.faceTextures.at(corners[i].face)].push_back(soup[i]);
    }
    return soups;
}

graph::SceneGraph graphOf(RepairedMesh file, Format format, const std::filesystem::path& folder) {
    std::map<std::uint32_t, std::vector<Vertex>> soups = soupsOf(file, format);
    graph::SceneGraph graph{.nodes = {{.transform = {.translation = file.origin}, .shape = 0}},
                            .shapes = {{}},
                            .warnings = std::move(file.warnings)};
    MaterialBuilder builder(graph.warnings);
    for (auto& [texture, soup] : soups) {
        MaterialSource source{.folder = folder};
        if (texture < file.textures.size()) {
            source.maps[MapRole::Color].name = file.textures[texture];
        }
        if (!file.vertexColors.empty() || !file.faceColors.empty()) {
            source.diffuse = glm::vec3(1.0F);
        }
        Mesh mesh{.vertices = std::move(soup)};
        const Material material = builder.build(source, Uvs::Present);
        if (material.colorMap) { // A scan's colours are the same as its texture, and would darken it.
            std::ranges::for_each(mesh.vertices, [](Vertex& vertex) { vertex.color = glm::u8vec4(255); });
        }
        assimp::weld(mesh);
        graph.shapes[0].primitives.push_back({std::move(mesh), static_cast<std::uint32_t>(graph.materials.size())});
        graph.materials.push_back(material);
    }
    return graph;
}

} // namespace

graph::SceneGraph readWithAssimp(const std::filesystem::path& file) {
    return blamingFile(file, [&] {
        const std::string extension = extensionOf(file);
        if (extension != ".ply" && extension != ".stl" && extension != ".fbx") {
            throw InputError("its name does not end in .ply, .stl or .fbx");
        }
        std::string bytes = readFile(file, limits::modelBytes);
        if (extension == ".fbx") {
            return assimp::readFbx(std::move(bytes), file.parent_path());
        }
        return extension == ".ply" ? graphOf(assimp::repairPly(std::move(bytes)), Format::Ply, file.parent_path())
                                   : graphOf(assimp::repairStl(std::move(bytes)), Format::Stl, file.parent_path());
    });
}

} // namespace vitrine::io
