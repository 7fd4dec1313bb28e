#include "io/model/assimp/fbx_meshes.hpp"

#include "core/error.hpp"
#include "geometry/normals.hpp"
#include "io/model/assimp/triangles.hpp"

#include <meshoptimizer.h>

namespace vitrine::io::assimp {
namespace {

bool isUsable(const aiVertexWeight& weight, const aiMesh& mesh) {
    return weight.mVertexId < mesh.mNumVertices && weight.mWeight > 0.0F && weight.mWeight < 1e15F;
}

std::vector<SkinWeights> skinOf(const aiMesh& mesh, std::span<const std::uint32_t> joints) {
    std::vector<SkinWeights> skin(mesh.mNumVertices, {.weights = glm::vec4(0.0F)});
    for (std::size_t bone = 0; bone < joints.size(); ++bone) {
        for (const aiVertexWeight& weight : spanOf(mesh.mBones[bone]->mWeights, mesh.mBones[bone]->mNumWeights)) {
            if (!isUsable(weight, mesh)) {
                continue;
            }
            SkinWeights& vertex = skin[weight.mVertexId];
            int weakest = 0;
            for (int slot = 1; slot < 4; ++slot) {
                weakest = vertex.weights[slot] < vertex.weights[weakest] ? slot : weakest;
            }
            if (weight.mWeight > vertex.weights[weakest]) {
                vertex.joints[weakest] = joints[bone];
                vertex.weights[weakest] = weight.mWeight;
            }
        }
    }
    for (SkinWeights& vertex : skin) {
        const float sum = glm::dot(vertex.weights, glm::vec4(1.0F));
        vertex = sum > 0.0F ? SkinWeights{vertex.joints, vertex.weights / sum} : SkinWeights();
    }
    return skin;
}

/// Assimp gives a target's own positions and normals.
std::vector<MorphDelta> deltasOf(const aiAnimMesh& target, const aiMesh& mesh) {
    if (target.mNumVertices != mesh.mNumVertices || target.mVertices == nullptr) {
        throw InputError("a blend shape does not fit its mesh; export it again");
    }
    std::vector<MorphDelta> deltas(mesh.mNumVertices);
    for (std::size_t i = 0; i < deltas.size(); ++i) {
        deltas[i].position = positionOf(target.mVertices[i]) - positionOf(mesh.mVertices[i]);
        if (target.mNormals != nullptr && mesh.mNormals != nullptr) {
            deltas[i].normal = directionOf(target.mNormals[i]) - directionOf(mesh.mNormals[i]);
        }
    }
    return deltas;
}

/// Numbers the vertices of some triangles so that those which agree in every stream so far have one number.
template <class Value>
void tellApart(std::vector<std::uint32_t>& kinds, std::span<const std::uint32_t> corners,
               const std::vector<Value>& stream) {
    if (!stream.empty()) {
        const std::vector<std::uint32_t> before = kinds;
        const std::array<meshopt_Stream, 2> streams{{{before.data(), sizeof(std::uint32_t), sizeof(std::uint32_t)},
                                                     {stream.data(), sizeof(Value), sizeof(Value)}}};
        meshopt_generateVertexRemapMulti(kinds.data(), corners.data(), corners.size(), kinds.size(), streams.data(),
                                         streams.size());
    }
}

template <class Value>
void pick(std::vector<Value>& stream, std::span<const std::uint32_t> indices) {
    if (!stream.empty()) {
        std::vector<Value> picked(indices.size());
        std::ranges::transform(indices, picked.begin(), [&](std::uint32_t index) { return stream[index]; });
        stream = std::move(picked);
    }
}

} // namespace

Mesh deformableMeshOf(const aiMesh& source, std::span<const std::uint32_t> joints) {
    Mesh mesh;
    std::vector<std::uint32_t> origins; // Among Assimp's vertices, which are not shared.
    for (const Corner& corner : triangulatedCorners(source)) {
        mesh.vertices.push_back(vertexOf(source, corner.vertex));
        origins.push_back(corner.vertex);
    }
    if (origins.empty()) {
        return {};
    }
    geometry::generateMissingNormals(mesh.vertices);
    for (const aiVector3D& uv : spanOf(source.mTextureCoords[1], source.mNumVertices)) {
        mesh.secondUvs.push_back(uvOf({uv.x, uv.y}));
    }
    if (!joints.empty()) {
        mesh.skin = skinOf(source, joints);
    }
    std::vector<std::uint32_t> kinds(source.mNumVertices);
    tellApart(kinds, origins, mesh.secondUvs);
    tellApart(kinds, origins, mesh.skin);
    for (const aiAnimMesh* target : spanOf(source.mAnimMeshes, source.mNumAnimMeshes)) {
        tellApart(kinds, origins, mesh.morphTargets.emplace_back(deltasOf(*target, source)));
    }
    pick(kinds, origins);
    pick(origins, weld(mesh, kinds));
    pick(mesh.secondUvs, origins);
    pick(mesh.skin, origins);
    for (std::vector<MorphDelta>& target : mesh.morphTargets) {
        pick(target, origins);
    }
    return mesh;
}

bool hasMoreThanFourWeights(const aiMesh& source) {
    std::vector<int> counts(source.mNumBones > 4 ? source.mNumVertices : 0);
    for (const aiBone* bone : spanOf(source.mBones, counts.empty() ? 0 : source.mNumBones)) {
        for (const aiVertexWeight& weight : spanOf(bone->mWeights, bone->mNumWeights)) {
            if (isUsable(weight, source) && ++counts[weight.mVertexId] > 4) {
                return true;
            }
        }
    }
    return false;
}

} // namespace vitrine::io::assimp
