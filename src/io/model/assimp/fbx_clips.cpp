#include "io/model/assimp/fbx_clips.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"
#include "io/encoding.hpp"

#include <utility>

namespace vitrine::io::assimp {
namespace {

graph::Transform decomposed(const glm::dmat4& matrix) {
    glm::dmat3 axes(matrix);
    graph::Transform transform{.translation = matrix[3],
                               .scale = {glm::length(axes[0]), glm::length(axes[1]), glm::length(axes[2])}};
    transform.scale *= glm::determinant(axes) < 0.0 ? -1.0 : 1.0;
    if (transform.scale.x * transform.scale.y * transform.scale.z != 0.0) {
        for (int axis = 0; axis < 3; ++axis) {
            axes[axis] /= transform.scale[axis];
        }
        transform.rotation = glm::normalize(glm::quat_cast(axes));
    }
    return transform;
}

/// A channel for a node itself, and not for a helper, has what its helpers do in its keys, so they must not act twice.
void absorbHelpers(std::span<graph::Node> nodes, graph::Node& node) {
    if (node.name.find(helperMarker) != std::string::npos) {
        return;
    }
    for (auto above = node.parent;
         above && nodes[*above].name.starts_with(node.name + helperMarker) && nodes[*above].matrix;
         above = nodes[*above].parent) {
        node.matrix = std::exchange(*nodes[*above].matrix, glm::dmat4(1.0)) * *node.matrix;
    }
}

float keyNumber(double value) {
    if (!(std::abs(value) <= limits::coordinate)) {
        throw InputError("a keyframe holds {}, which is no usable number; export it again", value);
    }
    return static_cast<float>(value);
}

class ClipBuilder {
public:
    ClipBuilder(graph::SceneGraph& graph, const NodesByName& nodes, const aiAnimation& take, std::size_t& budget)
        : graph_(graph),
          nodes_(nodes),
          take_(take),
          budget_(budget),
          ticksPerSecond_(take.mTicksPerSecond > 0.0 ? take.mTicksPerSecond : 25.0) {}

    graph::Clip run() {
        for (const aiNodeAnim* channel : spanOf(take_.mChannels, take_.mNumChannels)) {
            if (const auto node = nodes_.find(textOf(channel->mNodeName)); node != nodes_.end()) {
                addMotion(node->second, *channel);
            }
        }
        for (const aiMeshMorphAnim* channel : spanOf(take_.mMorphMeshChannels, take_.mNumMorphMeshChannels)) {
            const std::string name = textOf(channel->mName); // The node's, a star, and the number of its mesh.
            if (const auto node = nodes_.find(name.substr(0, name.rfind('*'))); node != nodes_.end()) {
                addMorphing(node->second, *channel);
            }
        }
        return finish();
    }

private:
    struct Track {
        std::uint32_t node = 0;
        graph::Property property = graph::Property::Translation;
        graph::Curve curve;
    };

    template <class Key, class ValuesOf>
    void addTrack(std::uint32_t node, graph::Property property, std::span<const Key> keys, const ValuesOf& valuesOf) {
        graph::Curve curve;
        for (const Key& key : keys) {
            const float time = keyNumber(key.mTime / ticksPerSecond_);
            curve.times.push_back(curve.times.empty() ? time : std::max(time, curve.times.back()));
            for (const float value : valuesOf(key)) {
                curve.values.push_back(keyNumber(value));
                if (budget_-- == 0) {
                    throw InputError("its keyframes take more than the limit of {} MiB; export fewer",
                                     limits::unpackedModelBytes / limits::mebibyte);
                }
            }
        }
        if (!keys.empty()) {
            tracks_.push_back({node, property, std::move(curve)});
        }
    }

    void addMotion(std::uint32_t index, const aiNodeAnim& channel) {
        if (graph::Node& node = graph_.nodes[index]; node.matrix) {
            absorbHelpers(graph_.nodes, node);
            node.transform = decomposed(*std::exchange(node.matrix, std::nullopt));
        }
        const auto vector = [](const aiVectorKey& key) { return std::array{key.mValue.x, key.mValue.y, key.mValue.z}; };
        const auto rotation = [](const aiQuatKey& key) {
            const glm::quat unit = glm::normalize(glm::quat(key.mValue.w, key.mValue.x, key.mValue.y, key.mValue.z));
            return std::array{unit.x, unit.y, unit.z, unit.w};
        };
        addTrack(index, graph::Property::Translation, spanOf(channel.mPositionKeys, channel.mNumPositionKeys), vector);
        addTrack(index, graph::Property::Rotation, spanOf(channel.mRotationKeys, channel.mNumRotationKeys), rotation);
        addTrack(index, graph::Property::Scale, spanOf(channel.mScalingKeys, channel.mNumScalingKeys), vector);
    }

    /// A key has only the targets that are keyed at its time, so the others are interpolated between their own.
    void addMorphing(std::uint32_t node, const aiMeshMorphAnim& channel) {
        const std::optional<std::uint32_t> shape = graph_.nodes[node].shape;
        if (!shape || graph_.shapes[*shape].morphWeights.empty()) {
            return;
        }
        const std::span<const aiMeshMorphKey> keys = spanOf(channel.mKeys, channel.mNumKeys);
        std::vector<float> weights = graph_.shapes[*shape].morphWeights;
        std::map<unsigned, std::map<double, double>> keyed;
        for (const aiMeshMorphKey& key : keys) {
            for (unsigned i = 0; i < key.mNumValuesAndWeights; ++i) {
                if (key.mValues[i] < weights.size()) {
                    keyed[key.mValues[i]][keyNumber(key.mTime)] = key.mWeights[i];
                }
            }
        }
        addTrack(node, graph::Property::MorphWeights, keys, [&](const aiMeshMorphKey& key) {
            for (const auto& [target, own] : keyed) {
                weights[target] = keyNumber(valueAt(own, keyNumber(key.mTime)));
            }
            return std::span(weights);
        });
    }

    static double valueAt(const std::map<double, double>& keys, double time) {
        const auto after = keys.lower_bound(time);
        if (after == keys.begin() || after == keys.end()) {
            return after == keys.end() ? keys.rbegin()->second : after->second;
        }
        const auto before = std::prev(after);
        return glm::mix(before->second, after->second, (time - before->first) / (after->first - before->first));
    }

    /// A take may start anywhere on its file's timeline, and a clip starts at 0.
    graph::Clip finish() {
        const float duration = std::max(keyNumber(take_.mDuration / ticksPerSecond_), 0.0F);
        float first = std::numeric_limits<float>::max();
        float last = std::numeric_limits<float>::lowest();
        for (const Track& track : tracks_) {
            if (track.curve.times.size() > 1) {
                first = std::min(first, track.curve.times.front());
                last = std::max(last, track.curve.times.back());
            }
        }
        const float start = first < 0.0F || last > duration + 1e-3F ? first : 0.0F;
        graph::Clip clip{.name = asUtf8(textOf(take_.mName)), .seconds = std::max(duration, last - start)};
        for (Track& track : tracks_) {
            std::ranges::for_each(track.curve.times, [start](float& time) { time = std::max(time - start, 0.0F); });
            clip.channels.push_back(
                {track.node, track.property, std::make_shared<const graph::Curve>(std::move(track.curve))});
        }
        return clip;
    }

    graph::SceneGraph& graph_;
    const NodesByName& nodes_;
    const aiAnimation& take_;
    std::size_t& budget_; ///< How many more values the file's clips may hold.
    double ticksPerSecond_;
    std::vector<Track> tracks_;
};

} // namespace

void addClips(graph::SceneGraph& graph, const aiScene& scene, const NodesByName& nodes) {
    std::size_t budget = limits::unpackedModelBytes / sizeof(float);
    for (const aiAnimation* take : spanOf(scene.mAnimations, scene.mNumAnimations)) {
        if (graph::Clip clip = ClipBuilder(graph, nodes, *take, budget).run(); !clip.channels.empty()) {
            graph.clips.push_back(std::move(clip));
        }
    }
}

} // namespace vitrine::io::assimp
