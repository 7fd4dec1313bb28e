#include "io/model/assimp/fbx_scene.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/load_progress.hpp"
#include "io/encoding.hpp"
#include "io/model/assimp/fbx_clips.hpp"
#include "io/model/assimp/fbx_materials.hpp"
#include "io/model/assimp/fbx_meshes.hpp"
#include "io/model/assimp/fbx_records.hpp"
#include "io/model/material_builder.hpp"

#include <utility>

namespace vitrine::io::assimp {
namespace {

glm::mat4 matrixOf(const aiMatrix4x4& m) {
    const glm::mat4x3 columns(m.a1, m.b1, m.c1, m.a2, m.b2, m.c2, m.a3, m.b3, m.c3, m.a4, m.b4, m.c4);
    for (int column = 0; column < 4; ++column) {
        if (!glm::all(
                glm::lessThanEqual(glm::abs(columns[column]), glm::vec3(static_cast<float>(limits::coordinate))))) {
            throw InputError("a transform or a bind pose in it is no usable matrix; export it again");
        }
    }
    return {columns};
}

/// `fallback` for a value that is not a number.
float clampedOr(float value, float least, float greatest, float fallback) {
    return std::isnan(value) ? fallback : std::clamp(value, least, greatest);
}

class FbxConverter {
public:
    FbxConverter(const aiScene& scene, const FbxSurvey& survey, std::filesystem::path folder)
        : scene_(scene),
          survey_(survey),
          folder_(std::move(folder)),
          graph_{.warnings = survey.warnings},
          builder_(graph_.warnings) {
        for (const aiTexture* texture : spanOf(scene.mTextures, scene.mNumTextures)) {
            if (texture->mHeight == 0 && texture->mWidth > 0) { // It is encoded, and its width is its length.
                builder_.textures().embed(textOf(texture->mFilename),
                                          {reinterpret_cast<const char*>(texture->pcData), texture->mWidth});
            }
        }
    }

    graph::SceneGraph run() {
        addNodes();
        for (std::uint32_t node = 0; node < sources_.size(); ++node) {
            attachMeshes(node);
        }
        addClips(graph_, scene_, byName_);
        for (const aiCamera* camera : spanOf(scene_.mCameras, scene_.mNumCameras)) {
            addCamera(*camera);
        }
        for (const aiLight* light : spanOf(scene_.mLights, scene_.mNumLights)) {
            addLight(*light);
        }
        builder_.reportUnread();
        graph_.warnings.insert(graph_.warnings.end(), losses_.begin(), losses_.end());
        return std::move(graph_);
    }

private:
    /// A shape, and the bones that its joints after the first stand for.
    struct Shown {
        std::uint32_t shape = 0;
        graph::Skin bones;
    };

    void addNodes() {
        sources_.push_back(scene_.mRootNode);
        graph_.nodes.push_back({.matrix = glm::dmat4(glm::dmat3(survey_.upright))});
        for (std::uint32_t parent = 0; parent < sources_.size(); ++parent) {
            for (const aiNode* child : spanOf(sources_[parent]->mChildren, sources_[parent]->mNumChildren)) {
                if (sources_.size() == limits::nodes) {
                    throw InputError("it has more than the limit of {} nodes; export a part of it", limits::nodes);
                }
                byName_.try_emplace(textOf(child->mName), sources_.size());
                sources_.push_back(child);
                graph_.nodes.push_back({.name = asUtf8(textOf(child->mName)),
                                        .parent = parent,
                                        .matrix = matrixOf(child->mTransformation)});
            }
        }
    }

    void attachMeshes(std::uint32_t node) {
        const std::span<const unsigned> meshes = spanOf(sources_[node]->mMeshes, sources_[node]->mNumMeshes);
        if (meshes.empty()) {
            return;
        }
        const auto [entry, isNew] = shown_.try_emplace({meshes.begin(), meshes.end()});
        if (isNew) {
            entry->second = addShape(node, meshes);
        }
        graph_.nodes[node].shape = entry->second.shape;
        if (graph::Skin skin = entry->second.bones; !skin.joints.empty()) {
            skin.joints.insert(skin.joints.begin(), node); // For the vertices that no bone moves.
            skin.inverseBinds.insert(skin.inverseBinds.begin(), glm::mat4(1.0F));
            graph_.nodes[node].skin = graph_.skins.size();
            graph_.skins.push_back(std::move(skin));
        }
    }

    Shown addShape(std::uint32_t node, std::span<const unsigned> meshes) {
        Shown shown{.shape = static_cast<std::uint32_t>(graph_.shapes.size())};
        graph::Shape shape;
        for (const unsigned index : meshes) {
            if (index >= scene_.mNumMeshes) {
                throw InputError("a node shows a mesh that is not there; export it again");
            }
            const aiMesh& source = *scene_.mMeshes[index];
            reportLoading("reading meshes", index, scene_.mNumMeshes);
            spend(source);
            Mesh mesh = deformableMeshOf(source, jointsOf(node, source, shown.bones));
            if (hasMoreThanFourWeights(source)) {
                losses_.insert("some vertices follow more than four bones, and keep only the strongest four");
            }
            for (std::size_t target = shape.morphWeights.size(); target < mesh.morphTargets.size(); ++target) {
                const auto weight = survey_.shapeWeights.find(textOf(source.mAnimMeshes[target]->mName));
                shape.morphWeights.push_back(weight == survey_.shapeWeights.end() ? 0.0F : weight->second);
            }
            if (!mesh.indices.empty()) {
                shape.primitives.push_back({std::move(mesh), materialOf(source)});
            }
        }
        for (graph::Primitive& primitive : shape.primitives) {
            Mesh& mesh = primitive.mesh;
            mesh.skin.resize(shown.bones.joints.empty() ? 0 : mesh.vertices.size());
            mesh.morphTargets.resize(shape.morphWeights.size(), std::vector<MorphDelta>(mesh.vertices.size()));
        }
        graph_.shapes.push_back(std::move(shape));
        return shown;
    }

    void spend(const aiMesh& mesh) {
        for (const aiFace& face : spanOf(mesh.mFaces, mesh.mNumFaces)) {
            triangles_ += std::max(face.mNumIndices, 2U) - 2;
            if (face.mNumIndices < 3) {
                losses_.insert("points or lines left out, as only faces are drawn");
            }
        }
        if (mesh.mNumBones >= limits::joints || mesh.mNumAnimMeshes > limits::morphTargets) {
            throw InputError("a mesh has more than the limit of {} bones or {} blend shapes; simplify it",
                             limits::joints - 1, limits::morphTargets);
        }
        bytes_ += mesh.mNumVertices * (sizeof(Vertex) + (mesh.mNumAnimMeshes * sizeof(MorphDelta)));
        if (triangles_ > limits::triangles || bytes_ > limits::unpackedModelBytes) {
            throw InputError(
                "it has more than the limit of {} triangles, or of {} MiB of vertices and blend shapes; simplify it",
                limits::triangles, limits::unpackedModelBytes / limits::mebibyte);
        }
    }

    std::vector<std::uint32_t> jointsOf(std::uint32_t shownBy, const aiMesh& mesh, graph::Skin& bones) {
        std::vector<std::uint32_t> joints;
        for (const aiBone* bone : spanOf(mesh.mBones, mesh.mNumBones)) {
            const auto node = byName_.find(textOf(bone->mName));
            if (node == byName_.end()) {
                losses_.insert("some bones are not in its hierarchy, and move nothing");
                joints.push_back(0);
                continue;
            }
            const auto place = std::ranges::find(bones.joints, node->second);
            joints.push_back(static_cast<std::uint32_t>(place - bones.joints.begin()) + 1);
            if (place == bones.joints.end()) {
                bones.joints.push_back(node->second);
                bones.inverseBinds.push_back(inverseBindOf(*bone, *sources_[shownBy]));
            }
        }
        return joints;
    }

    [[nodiscard]] glm::mat4 inverseBindOf(const aiBone& bone, const aiNode& mesh) const {
        const std::string name = textOf(mesh.mName);
        const auto stated = survey_.inverseBinds.find({name, textOf(bone.mName)});
        if (stated == survey_.inverseBinds.end()) {
            return matrixOf(bone.mOffsetMatrix);
        }
        glm::mat4 offset(1.0F); // Of the mesh within its node, which Assimp puts into helper nodes above it.
        for (const aiNode* above = mesh.mParent;
             above != nullptr && textOf(above->mName).starts_with(name + helperMarker + "Geometric");
             above = above->mParent) {
            offset = matrixOf(above->mTransformation) * offset;
        }
        return stated->second * offset;
    }

    std::uint32_t materialOf(const aiMesh& mesh) {
        const Uvs uvs = mesh.mTextureCoords[0] != nullptr ? Uvs::Present : Uvs::Absent;
        const auto [entry, isNew] = materials_.try_emplace({mesh.mMaterialIndex, uvs}, graph_.materials.size());
        if (isNew) {
            MaterialSource source = mesh.mMaterialIndex < scene_.mNumMaterials
                                        ? materialSourceOf(*scene_.mMaterials[mesh.mMaterialIndex], scene_, survey_)
                                        : MaterialSource();
            source.folder = folder_;
            graph_.materials.push_back(builder_.build(source, uvs));
        }
        return entry->second;
    }

    /// A new node within the named one that looks down `ahead`, or null if there is no such node.
    graph::Node* addMount(const aiString& name, glm::dvec3 ahead, glm::dvec3 up) {
        const auto parent = byName_.find(textOf(name));
        if (parent == byName_.end()) {
            return nullptr;
        }
        return &graph_.nodes.emplace_back(graph::Node{.name = graph_.nodes[parent->second].name,
                                                      .parent = parent->second,
                                                      .transform = {.rotation = glm::quatLookAt(ahead, up)}});
    }

    /// In FBX a camera looks down its node's +X.
    void addCamera(const aiCamera& camera) {
        if (graph::Node* node = addMount(camera.mName, {1.0, 0.0, 0.0}, {0.0, 1.0, 0.0})) {
            const float across = std::tan(0.5F * clampedOr(camera.mHorizontalFOV, 0.02F, 3.0F, 0.7F));
            const float vertical = 2.0F * std::atan(across / clampedOr(camera.mAspect, 0.1F, 10.0F, 1.0F));
            node->lens = {.name = node->name, .fovDegrees = std::clamp(glm::degrees(vertical), 1.0F, 170.0F)};
        }
    }

    /// In FBX a light shines down its node's -Y, and has no unit. Its default intensity is taken for an irradiance of
    /// 1, at one metre; Blender writes watts there.
    void addLight(const aiLight& light) {
        const bool directional = light.mType == aiLightSource_DIRECTIONAL;
        if (!directional && light.mType != aiLightSource_POINT && light.mType != aiLightSource_SPOT) {
            losses_.insert("area and volume lights are not read");
            return;
        }
        graph::Node* node = addMount(light.mName, {0.0, -1.0, 0.0}, {0.0, 0.0, 1.0});
        if (node == nullptr) {
            return;
        }
        const auto level = [](float value) { return clampedOr(value, 0.0F, 1e9F, 0.0F); };
        graph::Lamp lamp{.light = {.intensity = {level(light.mColorDiffuse.r), level(light.mColorDiffuse.g),
                                                 level(light.mColorDiffuse.b)}},
                         .directional = directional};
        if (!directional) {
            const auto metre = static_cast<float>(100.0 / survey_.centimetresPerUnit);
            lamp.light.intensity *= metre * metre / (survey_.fromBlender ? 4.0F * glm::pi<float>() : 1.0F);
        }
        if (light.mType == aiLightSource_SPOT) {
            lamp.light.outerDegrees = clampedOr(0.5F * glm::degrees(light.mAngleOuterCone), 0.1F, 90.0F, 45.0F);
            lamp.light.innerDegrees =
                clampedOr(0.5F * glm::degrees(light.mAngleInnerCone), 0.0F, lamp.light.outerDegrees, 0.0F);
        }
        node->lamp = lamp;
    }

    const aiScene& scene_;
    const FbxSurvey& survey_;
    std::filesystem::path folder_;
    graph::SceneGraph graph_;
    MaterialBuilder builder_;
    std::vector<const aiNode*> sources_; ///< Of the graph's nodes.
    NodesByName byName_;
    std::map<std::vector<unsigned>, Shown> shown_;
    std::map<std::pair<unsigned, Uvs>, std::uint32_t> materials_;
    std::set<std::string> losses_;
    std::size_t triangles_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace

graph::SceneGraph readFbx(std::string bytes, const std::filesystem::path& folder) {
    if (!isBinaryFbx(bytes)) {
        bytes = decodeText(std::move(bytes)) + '\n';
    }
    FbxSurvey survey = surveyFbx(bytes);
    const ScenePointer scene = importScene(std::exchange(bytes, {}), Format::Fbx, survey.warnings);
    return FbxConverter(*scene, survey, folder).run();
}

} // namespace vitrine::io::assimp
