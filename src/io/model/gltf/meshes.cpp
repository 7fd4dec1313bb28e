#include "io/model/gltf/meshes.hpp"

#include "core/limits.hpp"
#include "io/model/gltf/accessor.hpp"
#include "io/model/gltf/draco.hpp"

#include <algorithm>
#include <numeric>

namespace vitrine::io::gltf {
namespace {

#ifdef VITRINE_WITHOUT_DRACO
constexpr bool readsDraco = false;
#else
constexpr bool readsDraco = true;
#endif

template <class Vector>
bool isUsable(Vector vector) {
    return glm::all(glm::lessThanEqual(glm::abs(vector), Vector(static_cast<float>(limits::coordinate))));
}

glm::vec3 directionOf(glm::vec3 vector) {
    const float square = glm::dot(vector, vector);
    return std::isnormal(square) ? vector / std::sqrt(square) : glm::vec3(0.0F);
}

/// As its accessors state it, before anything is unpacked.
std::size_t trianglesIn(const Document& document, const tinygltf::Primitive& primitive) {
    const int indices = Document::indicesOf(primitive);
    const std::size_t corners =
        itemOf(document.model().accessors, indices >= 0 ? indices : primitive.attributes.at("POSITION"), "accessor")
            .count;
    return primitive.mode == TINYGLTF_MODE_TRIANGLES ? corners / 3 : std::max<std::size_t>(corners, 2) - 2;
}

std::vector<std::uint32_t> asTriangles(std::vector<std::uint32_t> corners, int mode) {
    if (mode == TINYGLTF_MODE_TRIANGLES) {
        corners.resize(corners.size() / 3 * 3);
        return corners;
    }
    std::vector<std::uint32_t> triangles;
    for (std::size_t i = 0; i + 2 < corners.size(); ++i) {
        if (mode == TINYGLTF_MODE_TRIANGLE_FAN) {
            triangles.insert(triangles.end(), {corners[i + 1], corners[i + 2], corners[0]});
        } else {
            triangles.insert(triangles.end(), {corners[i], corners[i + 1 + (i % 2)], corners[i + 2 - (i % 2)]});
        }
    }
    return triangles;
}

class PrimitiveReader {
public:
    PrimitiveReader(Document& document, const tinygltf::Primitive& source)
        : document_(document), source_(source), packed_(source.extensions, "KHR_draco_mesh_compression") {}

    Mesh read(const Materials::Use& use, std::size_t morphTargets) && {
        unpack();
        const Accessor positions = attribute("POSITION", {3}).value();
        vertexCount_ = positions.size();
        readIndices();
        chooseVertices();
        fill(mesh_.vertices, positions,
             [&](Vertex& vertex, std::size_t at) { vertex.position = usable(positions, at); });
        const bool smooth = readNormals(use.needsTangents);
        readUvs(use.uvSets);
        readColors();
        readSkin();
        readMorphTargets(morphTargets, smooth);
        return std::move(mesh_);
    }

private:
    void unpack() {
        const bool hasPlainCopy =
            itemOf(document_.model().accessors, source_.attributes.at("POSITION"), "accessor").bufferView >= 0;
        if (!packed_ || (hasPlainCopy && !readsDraco)) {
            return;
        }
        if constexpr (readsDraco) {
            document_.spend(trianglesIn(document_, source_), 64); // About what its decoder takes.
            draco_.emplace(document_.viewBytes(packed_["bufferView"].whole()), trianglesIn(document_, source_));
        } else {
            throw InputError(
                "it is compressed with Draco, which this build lacks; install libdraco-dev and build again");
        }
    }

    std::optional<Accessor> attribute(const std::string& name, std::initializer_list<int> widths) {
        const auto found = source_.attributes.find(name);
        if (found == source_.attributes.end()) {
            return std::nullopt;
        }
        if constexpr (readsDraco) {
            if (const int id = packed_["attributes"][name].whole(); id >= 0) {
                const tinygltf::Accessor& type = itemOf(document_.model().accessors, found->second, "accessor");
                return Accessor(document_, found->second, widths, draco_->attribute(id, type));
            }
        }
        return Accessor(document_, found->second, widths);
    }

    void readIndices() {
        document_.spend(trianglesIn(document_, source_), 3 * sizeof(std::uint32_t));
        std::vector<std::uint32_t> corners;
        if (draco_) {
            if constexpr (readsDraco) {
                corners = draco_->indices();
            }
        } else if (const int index = Document::indicesOf(source_); index >= 0) {
            const Accessor indices(document_, index, {1});
            if (!indices.holdsIndices()) {
                throw InputError("its indices are not unsigned integers; export it again");
            }
            corners.resize(indices.size());
            for (std::size_t at = 0; at < corners.size(); ++at) {
                corners[at] = indices.index(at);
            }
        } else {
            corners.resize(vertexCount_);
            std::iota(corners.begin(), corners.end(), 0U);
        }
        if (!corners.empty() && std::ranges::max(corners) >= vertexCount_) {
            throw InputError("it uses vertex {}, but there are {}; export it again", std::ranges::max(corners),
                             vertexCount_);
        }
        const int mode = draco_ ? TINYGLTF_MODE_TRIANGLES : source_.mode;
        if (mode == TINYGLTF_MODE_TRIANGLES && corners.size() % 3 != 0) {
            document_.warn("corners that make no whole triangle are left out");
        }
        mesh_.indices = asTriangles(std::move(corners), mode);
    }

    /// Some exporters give all primitives one list of vertices, of which each uses a few.
    void chooseVertices() {
        if (mesh_.indices.size() >= 2 * vertexCount_ || mesh_.indices.size() == vertexCount_) {
            return;
        }
        std::vector<std::uint32_t>& chosen = chosen_.emplace(mesh_.indices);
        std::ranges::sort(chosen);
        chosen.erase(std::ranges::unique(chosen).begin(), chosen.end());
        for (std::uint32_t& index : mesh_.indices) {
            index = static_cast<std::uint32_t>(std::ranges::lower_bound(chosen, index) - chosen.begin());
        }
    }

    /// Calls `set` with each entry of a stream, and the number of its vertex in the accessor.
    template <class T, class Set>
    void fill(std::vector<T>& stream, const Accessor& accessor, const Set& set) {
        if (accessor.size() != vertexCount_) {
            throw InputError("it has {} positions, and {} of another attribute; export it again", vertexCount_,
                             accessor.size());
        }
        const std::size_t count = chosen_ ? chosen_->size() : vertexCount_;
        document_.spend(count - stream.size(), sizeof(T));
        stream.resize(count, T{});
        for (std::size_t index = 0; index < count; ++index) {
            set(stream[index], chosen_ ? (*chosen_)[index] : index);
        }
    }

    static glm::vec3 usable(const Accessor& accessor, std::size_t at) {
        const glm::vec3 value = accessor.vector(at, glm::vec3(0.0F));
        if (!isUsable(value)) {
            throw InputError("vertex {} has ({}, {}, {}), where numbers must be under {:g}; export it again", at,
                             value.x, value.y, value.z, limits::coordinate);
        }
        return value;
    }

    template <class Vector>
    Vector mended(const Accessor& accessor, std::size_t at, Vector fallback) {
        const Vector value = accessor.vector(at, fallback);
        if (!isUsable(value) && !std::exchange(warned_, true)) {
            document_.warn("normals, tangents, UVs or colours that are no usable numbers are left out");
        }
        return isUsable(value) ? value : fallback;
    }

    /// Without normals, glTF asks for flat shading, and has tangents ignored.
    bool readNormals(bool withTangents) {
        const std::optional<Accessor> normals = attribute("NORMAL", {3});
        if (!normals) {
            return false;
        }
        fill(mesh_.vertices, *normals, [&](Vertex& vertex, std::size_t at) {
            vertex.normal = directionOf(mended(*normals, at, glm::vec3(0.0F)));
        });
        if (const std::optional<Accessor> tangents = withTangents ? attribute("TANGENT", {4}) : std::nullopt) {
            fill(mesh_.tangents, *tangents, [&](glm::vec4& tangent, std::size_t at) {
                const glm::vec4 given = mended(*tangents, at, glm::vec4(0.0F));
                tangent = {directionOf(given), given.w < 0.0F ? -1.0F : 1.0F};
            });
        }
        return true;
    }

    void readUvs(std::span<const int> uvSets) {
        for (const int& set : uvSets) {
            const std::optional<Accessor> uvs = attribute(fmt::format("TEXCOORD_{}", set), {2});
            const auto upright = [&](std::size_t at) {
                const glm::vec2 uv = mended(*uvs, at, glm::vec2(0.0F));
                return glm::vec2(uv.x, 1.0F - uv.y);
            };
            if (!uvs) {
                document_.warn(
                    fmt::format("a mesh has no TEXCOORD_{} for its textures, and shows one texel of them", set));
            } else if (&set == uvSets.data()) {
                fill(mesh_.vertices, *uvs, [&](Vertex& vertex, std::size_t at) { vertex.uv = upright(at); });
            } else {
                fill(mesh_.secondUvs, *uvs, [&](glm::vec2& uv, std::size_t at) { uv = upright(at); });
            }
        }
    }

    void readColors() {
        if (const std::optional<Accessor> colors = attribute("COLOR_0", {3, 4})) {
            fill(mesh_.vertices, *colors, [&](Vertex& vertex, std::size_t at) {
                const glm::vec4 color = mended(*colors, at, glm::vec4(1.0F));
                vertex.color = {toByte(color.r), toByte(color.g), toByte(color.b), toByte(color.a)};
            });
        }
    }

    void readSkin() {
        for (int set = 0; source_.attributes.contains(fmt::format("JOINTS_{}", set)); ++set) {
            const Accessor joints = attribute(fmt::format("JOINTS_{}", set), {4}).value();
            const std::optional<Accessor> weights = attribute(fmt::format("WEIGHTS_{}", set), {4});
            if (!weights || !joints.holdsIndices() || joints.size() != weights->size()) {
                throw InputError("JOINTS_{0} must be unsigned integers, with WEIGHTS_{0} to match; export it again",
                                 set);
            }
            document_.spend(set == 0 ? 0 : mesh_.skin.size(), sizeof(SkinWeights));
            bool dropped = false;
            fill(mesh_.skin, joints, [&](SkinWeights& bound, std::size_t at) {
                bound.weights = set == 0 ? glm::vec4(0.0F) : bound.weights;
                for (std::size_t i = 0; i < 4; ++i) {
                    dropped |= keepIfHeavier(bound, joints.index(at, i), weights->number(at, i));
                }
            });
            if (dropped) {
                document_.warn("vertices with more than four joints keep the four that weigh most");
            }
        }
        for (auto& [joints, weights] : mesh_.skin) {
            const float sum = weights.x + weights.y + weights.z + weights.w;
            weights = sum > 0.0F ? weights / sum : SkinWeights().weights;
        }
    }

    /// Returns whether a joint that has some weight is lost.
    static bool keepIfHeavier(SkinWeights& bound, std::uint32_t joint, float weight) {
        if (!(weight <= 1e6F)) {
            throw InputError("a joint has a weight of {}; export it again", weight);
        }
        int lightest = 0;
        for (int i = 1; i < 4; ++i) {
            lightest = bound.weights[i] < bound.weights[lightest] ? i : lightest;
        }
        const bool loses = weight > 0.0F && bound.weights[lightest] > 0.0F;
        if (weight > bound.weights[lightest]) {
            bound.joints[lightest] = joint;
            bound.weights[lightest] = weight;
        }
        return loses;
    }

    void readMorphTargets(std::size_t count, bool smooth) {
        document_.spend(count * mesh_.vertices.size(), sizeof(MorphDelta));
        mesh_.morphTargets.assign(count, std::vector<MorphDelta>(count > 0 ? mesh_.vertices.size() : 0));
        for (std::size_t target = 0; target < source_.targets.size(); ++target) {
            for (const auto& [name, index] : source_.targets[target]) {
                if (name == "POSITION" || (name == "NORMAL" && smooth) ||
                    (name == "TANGENT" && !mesh_.tangents.empty())) {
                    static const std::map<std::string, glm::vec3 MorphDelta::*> members{
                        {"POSITION", &MorphDelta::position},
                        {"NORMAL", &MorphDelta::normal},
                        {"TANGENT", &MorphDelta::tangent}};
                    const Accessor deltas(document_, index, {3});
                    fill(mesh_.morphTargets[target], deltas,
                         [&, member = members.at(name)](MorphDelta& delta, std::size_t at) {
                             delta.*member = member == &MorphDelta::position ? usable(deltas, at)
                                                                             : mended(deltas, at, glm::vec3(0.0F));
                         });
                } else if (name.starts_with("TEXCOORD_") || name == "COLOR_0") {
                    document_.warn("morph targets change no UVs or colours");
                }
            }
        }
    }

    Document& document_;
    const tinygltf::Primitive& source_;
    Properties packed_;
    std::optional<DracoMesh> draco_;
    std::size_t vertexCount_ = 0;
    std::optional<std::vector<std::uint32_t>> chosen_; ///< The vertices that are kept, unless all are.
    bool warned_ = false;
    Mesh mesh_;
};

} // namespace

graph::Shape Meshes::read(const tinygltf::Mesh& mesh) {
    graph::Shape shape;
    for (const tinygltf::Primitive& primitive : mesh.primitives) {
        shape.morphWeights.resize(std::max(shape.morphWeights.size(), primitive.targets.size()));
    }
    if (shape.morphWeights.size() > limits::morphTargets) {
        throw InputError("it has {} morph targets, beyond the limit of {}", shape.morphWeights.size(),
                         limits::morphTargets);
    }
    std::ranges::transform(std::span(mesh.weights).first(std::min(mesh.weights.size(), shape.morphWeights.size())),
                           shape.morphWeights.begin(), [](double weight) { return static_cast<float>(weight); });
    for (const tinygltf::Primitive& primitive : mesh.primitives) {
        if (primitive.mode > TINYGLTF_MODE_TRIANGLE_FAN) {
            throw InputError("glTF has no primitive mode {}; export it again", primitive.mode);
        }
        if (primitive.mode < TINYGLTF_MODE_TRIANGLES || !primitive.attributes.contains("POSITION")) {
            document_.warn(primitive.mode < TINYGLTF_MODE_TRIANGLES ? "points and lines are left out"
                                                                    : "primitives with no positions are left out");
            continue;
        }
        triangles_ += trianglesIn(document_, primitive);
        if (triangles_ > limits::triangles) {
            throw InputError("the file stores more than the limit of {} triangles; export a part of it",
                             limits::triangles);
        }
        const Materials::Use& use = materials_.use(primitive.material);
        if (Mesh read = PrimitiveReader(document_, primitive).read(use, shape.morphWeights.size());
            !read.indices.empty()) {
            shape.primitives.push_back({std::move(read), use.material});
        }
    }
    return shape;
}

} // namespace vitrine::io::gltf
