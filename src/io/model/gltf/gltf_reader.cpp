#include "io/model/gltf/gltf_reader.hpp"

#include "core/load_progress.hpp"
#include "core/mesh_checks.hpp"
#include "core/text.hpp"
#include "io/model/gltf/clips.hpp"
#include "io/model/gltf/meshes.hpp"
#include "io/model/gltf/schema.hpp"

namespace vitrine::io::gltf {
namespace {

/// Takes what the scene's nodes show, each mesh and skin once.
class GraphReader {
public:
    explicit GraphReader(const std::filesystem::path& file) : document_(file), hierarchy_(readHierarchy(document_)) {}

    graph::SceneGraph read() && {
        const tinygltf::Model& model = document_.model();
        for (const std::uint32_t number : hierarchy_.order) {
            graph_.nodes.push_back(within("node", number, [&] { return readNode(document_, hierarchy_, number); }));
            if (hierarchy_.shown[number] && model.nodes[number].mesh >= 0) {
                within("node", number, [&] { dress(graph_.nodes.back(), model.nodes[number]); });
            }
        }
        for (const tinygltf::Animation& animation : model.animations) {
            graph_.clips.push_back(within("animation", graph_.clips.size(),
                                          [&] { return readClip(document_, hierarchy_, graph_, animation); }));
        }
        graph_.materials = std::move(materials_).finish();
        warnOfExtensions();
        graph_.extensions.assign(document_.extensions().begin(), document_.extensions().end());
        graph_.warnings = document_.warnings();
        return std::move(graph_);
    }

private:
    void dress(graph::Node& node, const tinygltf::Node& source) {
        node.shape = shapeOf(source.mesh);
        if (!source.weights.empty()) {
            const std::size_t targets = graph_.shapes[*node.shape].morphWeights.size();
            document_.spend(targets, sizeof(float));
            std::ranges::transform(source.weights, std::back_inserter(node.morphWeights),
                                   [](double weight) { return static_cast<float>(weight); });
            node.morphWeights.resize(targets);
        }
        if (const std::size_t used = jointsUsed_[*node.shape]; source.skin >= 0 && used > 0) {
            node.skin = skinOf(source.skin);
            const std::size_t joints = graph_.skins[*node.skin].joints.size();
            document_.spend(joints, 2 * sizeof(glm::mat4));
            if (used > joints) {
                throw InputError("its mesh uses joint {}, but its skin has {}; export it again", used - 1, joints);
            }
        }
    }

    std::uint32_t shapeOf(int mesh) {
        const auto [entry, isNew] = shapes_.try_emplace(mesh, graph_.shapes.size());
        if (isNew) {
            const tinygltf::Mesh& source = itemOf(document_.model().meshes, mesh, "mesh");
            if (const std::size_t count = document_.model().meshes.size(); entry->second % (1 + (count / 50)) == 0) {
                reportLoading("reading meshes", entry->second, count);
            }
            graph_.shapes.push_back(
                within("mesh", static_cast<std::size_t>(mesh), [&] { return meshes_.read(source); }));
            std::size_t& used = jointsUsed_.emplace_back();
            for (const graph::Primitive& primitive : graph_.shapes.back().primitives) {
                used = std::max(used, jointCountOf(primitive.mesh));
            }
        }
        return entry->second;
    }

    std::uint32_t skinOf(int skin) {
        const auto [entry, isNew] = skins_.try_emplace(skin, graph_.skins.size());
        if (isNew) {
            const tinygltf::Skin& source = itemOf(document_.model().skins, skin, "skin");
            graph_.skins.push_back(within("skin", static_cast<std::size_t>(skin),
                                          [&] { return readSkin(document_, hierarchy_, source); }));
        }
        return entry->second;
    }

    /// A texture says for itself whether it was lost to its format.
    void warnOfExtensions() {
        std::vector<std::string> leftOut;
        std::ranges::copy_if(document_.extensions(), std::back_inserter(leftOut),
                             [](const std::string& name) { return !isRead(name) && !isTextureFormat(name); });
        if (!leftOut.empty()) {
            document_.warn(fmt::format("extensions left out: {:.600}", join(leftOut, ", ")));
        }
    }

    Document document_;
    Hierarchy hierarchy_;
    Materials materials_{document_};
    Meshes meshes_{document_, materials_};
    std::map<int, std::uint32_t> shapes_;
    std::map<int, std::uint32_t> skins_;
    std::vector<std::size_t> jointsUsed_; ///< By each shape.
    graph::SceneGraph graph_;
};

} // namespace
} // namespace vitrine::io::gltf

vitrine::graph::SceneGraph vitrine::io::readGltf(const std::filesystem::path& file) {
    return gltf::GraphReader(file).read();
}
