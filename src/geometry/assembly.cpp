#include "geometry/assembly.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "geometry/animation.hpp"
#include "geometry/body_ranges.hpp"
#include "geometry/deformation.hpp"
#include "geometry/graph_survey.hpp"
#include "geometry/model_merger.hpp"
#include "geometry/node_devices.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace vitrine::geometry {
namespace {

/// A mesh that stands in several places is merged for each of them while that adds no more triangles than this, and no
/// more than the second figure in all. Merged, it is culled and sorted piece by piece.
constexpr std::size_t mergedRepeatsOfAShape = 20'000;
constexpr std::size_t mergedRepeatsInAll = 500'000;

std::optional<std::size_t> chooseClip(std::span<const graph::Clip> clips, std::string_view wanted) {
    if (wanted.empty()) {
        return clips.empty() ? std::nullopt : std::optional<std::size_t>(0);
    }
    std::vector<std::string> names;
    for (const graph::Clip& clip : clips) {
        names.push_back(clip.name.empty() ? std::to_string(names.size()) : clip.name);
    }
    if (const std::optional<std::size_t> found = findByNameOrIndex(wanted, names); found || wanted == "none") {
        return found;
    }
    if (clips.empty()) {
        throw InputError("it has no animation, so animation cannot be '{}'; leave that out", wanted);
    }
    throw InputError("it has no animation '{}'; {}", wanted, suggest(wanted, names));
}

void requireDrawableSize(const Bounds& bounds) {
    const glm::vec3 reach = glm::max(glm::abs(bounds.min), glm::abs(bounds.max));
    if (!glm::all(glm::lessThanEqual(reach, glm::vec3(static_cast<float>(limits::coordinate))))) {
        throw InputError("its transforms place it beyond the limit of {:g}; export it in larger units",
                         limits::coordinate);
    }
    if (bounds.diagonal() < 1e-9F) {
        throw InputError("it is under 1e-9 units across; export it in smaller units");
    }
}

class Assembler {
public:
    Assembler(graph::SceneGraph graph, const AssemblyOptions& options)
        : graph_(std::move(graph)), still_(graph_.materials) {
        asset_.playing = chooseClip(graph_.clips, options.clip);
        users_ = usersOfShapes(graph_);
        asset_.counts = countsOf(graph_, users_);
        for (const graph::Clip& clip : graph_.clips) {
            asset_.clips.push_back({clip.name, clip.seconds});
        }
        asset_.extensions = graph_.extensions;
        const graph::Clip clip = asset_.playing ? graph_.clips[*asset_.playing] : graph::Clip();
        const glm::dmat4 turn{glm::dmat3(uprightFrom(options.up))};
        origin_ = originFor(graph_, users_, Animator(graph_.nodes, clip, turn));
        animator_ =
            std::make_shared<const Animator>(graph_.nodes, clip, glm::translate(glm::dmat4(1.0), -origin_) * turn);
    }

    Asset finish() && {
        std::size_t vertices = 0;
        for (const auto& [shape, nodes] : users_) {
            vertices += std::ranges::any_of(nodes, [this](std::uint32_t node) { return isPlain(node); })
                            ? verticesOf(graph_.shapes[shape])
                            : 0;
        }
        still_.reserve(vertices);
        for (const auto& [shape, nodes] : users_) {
            place(std::move(graph_.shapes[shape]), nodes);
        }
        Model still = std::move(still_).finish();
        measureRanges(asset_.bodies, animator_->surveyTimes());
        Bounds bounds = still.bounds;
        for (const Asset::Body& body : asset_.bodies) {
            bounds.merge(body.range);
        }
        requireDrawableSize(bounds);
        addCamerasAndLights(asset_, graph_, animator_, bounds);
        still.origin = origin_;
        still.warnings = std::move(graph_.warnings);
        asset_.still = std::make_shared<const Model>(std::move(still));
        return std::move(asset_);
    }

private:
    /// Whether it shows its shape once, with no joints, and never changes.
    [[nodiscard]] bool isPlain(std::uint32_t node) const {
        return !graph_.nodes[node].skin && graph_.nodes[node].copies.empty() && !animator_->moves(node) &&
               !animator_->morphs(node);
    }

    [[nodiscard]] bool deforms(std::uint32_t node) const {
        const std::optional<std::uint32_t> skin = graph_.nodes[node].skin;
        return animator_->morphs(node) ||
               (skin && std::ranges::any_of(graph_.skins[*skin].joints,
                                            [this](std::uint32_t joint) { return animator_->moves(joint); }));
    }

    /// Nodes that pose a shape alike share one model of it.
    void place(graph::Shape shape, std::span<const std::uint32_t> nodes) {
        std::map<std::vector<float>, std::vector<std::uint32_t>> rigid;
        std::array<std::shared_ptr<const Model>, 2> deformable; // Without its skin, and with it.
        for (const std::uint32_t index : nodes) {
            const graph::Node& node = graph_.nodes[index];
            const std::vector<float>& weights = node.morphWeights.empty() ? shape.morphWeights : node.morphWeights;
            if (deforms(index)) {
                std::shared_ptr<const Model>& model = deformable.at(node.skin ? 1 : 0);
                model = model ? model : modelOf(node.skin ? withWholeSkin(shape) : withoutSkin(shape));
                addDeforming(model, index, weights);
            } else if (node.skin) {
                addSkinnedAtRest(withWholeSkin(shape), index, weights);
            } else {
                rigid[weights].push_back(index);
            }
        }
        while (rigid.size() > 1) {
            const auto group = rigid.extract(rigid.begin());
            addRigid(posed(withoutSkin(shape), {.morphWeights = group.key()}), group.mapped());
        }
        if (!rigid.empty()) {
            addRigid(posed(withoutSkin(std::move(shape)), {.morphWeights = rigid.begin()->first}),
                     rigid.begin()->second);
        }
    }

    void addRigid(graph::Shape shape, std::span<const std::uint32_t> nodes) {
        const auto plain =
            static_cast<std::size_t>(std::ranges::count_if(nodes, [this](auto one) { return isPlain(one); }));
        const std::size_t repeats = plain > 1 ? (plain - 1) * trianglesOf(shape) : 0;
        const bool merges = repeats <= mergedRepeatsOfAShape && repeats_ + repeats <= mergedRepeatsInAll;
        repeats_ += merges ? repeats : 0;
        if (plain == 1 && nodes.size() == 1) {
            merge(std::move(shape), animator_->toWorld(nodes[0], 0.0));
            return;
        }
        const std::shared_ptr<const Model> model = merges && plain == nodes.size() ? nullptr : modelOf(shape);
        Copies standing;
        for (const std::uint32_t node : nodes) {
            const glm::dmat4 toWorld = animator_->toWorld(node, 0.0);
            if (animator_->moves(node)) {
                addBody({.model = model, .placementAt = placementOf(node)}, graph_.nodes[node].copies);
            } else if (merges && isPlain(node)) {
                merge(shape, toWorld);
            } else if (isPlain(node)) {
                standing.placed.push_back({toWorld});
            }
            for (const glm::mat4& copy : animator_->moves(node) ? std::span<glm::mat4>() : graph_.nodes[node].copies) {
                standing.placed.push_back({toWorld * glm::dmat4(copy)});
            }
        }
        addCopies({.model = model}, std::move(standing));
    }

    void addSkinnedAtRest(graph::Shape shape, std::uint32_t node, const std::vector<float>& weights) {
        const graph::Skin skin = skinOf(node);
        const glm::mat4 side = sideOf(skin);
        shape = posed(std::move(shape), {jointsWithin(side, animator_->jointsOf(skin, 0.0)), weights});
        for (graph::Primitive& primitive : shape.primitives) {
            transform(primitive.mesh, side);
        }
        if (graph_.nodes[node].copies.empty()) {
            merge(std::move(shape), glm::dmat4(1.0));
        } else {
            addBody({.model = modelOf(std::move(shape))}, graph_.nodes[node].copies);
        }
    }

    void addDeforming(std::shared_ptr<const Model> model, std::uint32_t node, const std::vector<float>& weights) {
        spend(model->mesh.vertices.size()); // Each has its own on the GPU.
        Asset::Body body{.model = std::move(model), .placementAt = placementOf(node)};
        graph::Skin skin;
        glm::mat4 side(1.0F);
        if (graph_.nodes[node].skin) {
            skin = skinOf(node);
            side = sideOf(skin);
            body.placementAt = [side](double) { return side; };
        }
        body.poseAt = [animator = animator_, node, skin, side, weights](double seconds) {
            return MeshPose{jointsWithin(side, animator->jointsOf(skin, seconds)),
                            animator->morphWeights(node, weights, seconds)};
        };
        addBody(std::move(body), graph_.nodes[node].copies);
    }

    void addBody(Asset::Body body, std::span<const glm::mat4> copies) {
        if (copies.empty()) {
            asset_.bodies.push_back(std::move(body));
            return;
        }
        Copies all;
        std::ranges::transform(copies, std::back_inserter(all.placed), [](const glm::mat4& one) { return Copy{one}; });
        addCopies(std::move(body), std::move(all));
    }

    void addCopies(Asset::Body body, Copies copies) {
        // A scale of zero is how files hide a copy.
        std::erase_if(copies.placed,
                      [](const Copy& copy) { return glm::determinant(glm::dmat3(copy.transform)) == 0.0; });
        if (!copies.placed.empty()) {
            body.copies = std::make_shared<const Copies>(std::move(copies));
            asset_.bodies.push_back(std::move(body));
        }
    }

    [[nodiscard]] std::function<glm::mat4(double)> placementOf(std::uint32_t node) const {
        return [animator = animator_, node](double seconds) { return glm::mat4(animator->toWorld(node, seconds)); };
    }

    /// To go with withWholeSkin.
    [[nodiscard]] graph::Skin skinOf(std::uint32_t node) const {
        graph::Skin skin = graph_.skins[graph_.nodes[node].skin.value()];
        skin.joints.insert(skin.joints.begin(), node);
        skin.inverseBinds.insert(skin.inverseBinds.begin(), glm::mat4(1.0F));
        return skin;
    }

    /// Joints that mirror turn every face round. A placement that mirrors, in their stead, tells the passes so.
    [[nodiscard]] glm::mat4 sideOf(const graph::Skin& skin) const {
        return glm::scale(glm::mat4(1.0F), {mirrors(animator_->jointsOf(skin, 0.0)[1]) ? -1.0F : 1.0F, 1.0F, 1.0F});
    }

    static std::vector<glm::mat4> jointsWithin(const glm::mat4& side, std::vector<glm::mat4> joints) {
        std::ranges::for_each(joints, [&side](glm::mat4& joint) { joint = side * joint; });
        return joints;
    }

    static graph::Shape withoutSkin(graph::Shape shape) {
        std::ranges::for_each(shape.primitives, [](graph::Primitive& one) { one.mesh.skin.clear(); });
        return shape;
    }

    /// Joint 0 becomes the node itself, which carries the primitives that have no skin.
    static graph::Shape withWholeSkin(graph::Shape shape) {
        for (graph::Primitive& primitive : shape.primitives) {
            std::ranges::for_each(primitive.mesh.skin, [](SkinWeights& bound) { bound.joints += 1U; });
            primitive.mesh.skin.resize(primitive.mesh.vertices.size());
        }
        return shape;
    }

    graph::Shape posed(graph::Shape shape, const MeshPose& pose) {
        spend(verticesOf(shape) * (1 + pose.morphWeights.size()));
        for (graph::Primitive& primitive : shape.primitives) {
            if (!primitive.mesh.skin.empty() || !primitive.mesh.morphTargets.empty()) {
                deform(primitive.mesh, pose);
            }
        }
        return shape;
    }

    void merge(graph::Shape shape, const glm::dmat4& toWorld) {
        mergedTriangles_ += trianglesOf(shape);
        if (mergedTriangles_ > limits::triangles + mergedRepeatsInAll) {
            throw InputError("in their poses, its meshes have more than {} triangles; export a part of it",
                             limits::triangles);
        }
        for (graph::Primitive& primitive : shape.primitives) {
            transform(primitive.mesh, toWorld);
            still_.add(std::move(primitive.mesh), primitive.material);
        }
    }

    [[nodiscard]] std::shared_ptr<const Model> modelOf(graph::Shape shape) const {
        ModelMerger merger(graph_.materials);
        merger.reserve(verticesOf(shape));
        for (graph::Primitive& primitive : shape.primitives) {
            merger.add(std::move(primitive.mesh), primitive.material);
        }
        return std::make_shared<const Model>(std::move(merger).finish());
    }

    /// A small file can pose one mesh in very many ways.
    void spend(std::size_t vertices) {
        posedBytes_ += vertices * sizeof(Vertex);
        if (posedBytes_ > limits::unpackedModelBytes) {
            throw InputError("in their poses, its meshes take more than {} MiB; export a part of it",
                             limits::unpackedModelBytes / limits::mebibyte);
        }
    }

    graph::SceneGraph graph_;
    ShapeUsers users_;
    glm::dvec3 origin_{0.0};
    std::shared_ptr<const Animator> animator_;
    ModelMerger still_;
    std::size_t repeats_ = 0;
    std::size_t mergedTriangles_ = 0;
    std::size_t posedBytes_ = 0;
    Asset asset_;
};

} // namespace

Asset assemble(graph::SceneGraph graph, const AssemblyOptions& options) {
    return Assembler(std::move(graph), options).finish();
}

Asset assetOf(Model model, std::string_view clip) {
    Asset asset{.playing = chooseClip({}, clip), .counts = countsOf(model.materials)};
    asset.still = std::make_shared<const Model>(std::move(model));
    return asset;
}

} // namespace vitrine::geometry
