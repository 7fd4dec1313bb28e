#include "io/model/models.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/model/assimp/assimp_reader.hpp"
#include "io/model/gltf/gltf_reader.hpp"
#include "io/model/obj_reader.hpp"

namespace vitrine::io {
namespace {

graph::SceneGraph readGraph(const std::filesystem::path& file) {
    const std::string extension = extensionOf(file);
    if (extension == ".gltf" || extension == ".glb") {
#ifdef VITRINE_WITHOUT_GLTF
        throw InputError("this build reads no glTF; install libtinygltf-dev and build again");
#else
        return readGltf(file);
#endif
    }
    if (extension == ".fbx" || extension == ".ply" || extension == ".stl") {
#ifdef VITRINE_WITHOUT_ASSIMP
        throw InputError("this build reads no PLY, STL or FBX; install libassimp-dev and build again");
#else
        return readWithAssimp(file);
#endif
    }
    throw InputError("not a model format that can be read; give {}", join(modelExtensions(), ", "));
}

} // namespace

std::span<const std::string> modelExtensions() {
    static const std::vector<std::string> extensions{".gltf", ".glb", ".obj", ".fbx", ".ply", ".stl"};
    return extensions;
}

Asset readModel(const std::filesystem::path& file, const geometry::AssemblyOptions& options) {
    return blamingFile(file, [&] {
        // A file that is not there is told so, whatever its name.
        if (std::error_code ignored; extensionOf(file) == ".obj" || !std::filesystem::is_regular_file(file, ignored)) {
            return geometry::assetOf(readObj(file, options.up), options.clip);
        }
        graph::SceneGraph graph = readGraph(file);
        nameFileIn(graph.warnings, file);
        return geometry::assemble(std::move(graph), options);
    });
}

} // namespace vitrine::io
