#include "io/model/gltf/clips.hpp"

#include "io/model/gltf/accessor.hpp"

#include <algorithm>

namespace vitrine::io::gltf {
namespace {

std::shared_ptr<const graph::Curve> readCurve(Document& document, const tinygltf::AnimationSampler& source) {
    static const std::map<std::string, graph::Interpolation> ways{{"STEP", graph::Interpolation::Step},
                                                                  {"LINEAR", graph::Interpolation::Linear},
                                                                  {"CUBICSPLINE", graph::Interpolation::CubicSpline}};
    if (!ways.contains(source.interpolation)) {
        throw InputError("glTF has no interpolation '{:.40}'; export it again", source.interpolation);
    }
    graph::Curve curve{ways.at(source.interpolation), Accessor(document, source.input, {1}).finiteNumbers(document),
                       Accessor(document, source.output, {1, 3, 4}).finiteNumbers(document)};
    if (curve.times.empty() || !std::ranges::is_sorted(curve.times)) {
        throw InputError("its times are missing or out of order; export it again");
    }
    return std::make_shared<const graph::Curve>(std::move(curve));
}

/// How many numbers a value has; 0 for weights that have nothing to morph.
std::size_t widthOf(graph::Property property, const graph::Node& node, const graph::SceneGraph& graph) {
    if (property == graph::Property::MorphWeights) {
        return node.shape ? graph.shapes[*node.shape].morphWeights.size() : 0;
    }
    return property == graph::Property::Rotation ? 4 : 3;
}

} // namespace

graph::Clip readClip(Document& document, const Hierarchy& hierarchy, const graph::SceneGraph& graph,
                     const tinygltf::Animation& source) {
    static const std::map<std::string, graph::Property> properties{{"translation", graph::Property::Translation},
                                                                   {"rotation", graph::Property::Rotation},
                                                                   {"scale", graph::Property::Scale},
                                                                   {"weights", graph::Property::MorphWeights}};
    graph::Clip clip{.name = source.name};
    std::vector<std::shared_ptr<const graph::Curve>> curves(source.samplers.size());
    for (const tinygltf::AnimationChannel& channel : source.channels) {
        if (channel.target_node < 0 || !properties.contains(channel.target_path)) {
            document.warn(fmt::format("animation of '{:.40}' is left out", channel.target_path));
            continue;
        }
        const std::uint32_t node = itemOf(hierarchy.placeOf, channel.target_node, "node");
        const graph::Property property = properties.at(channel.target_path);
        std::shared_ptr<const graph::Curve>& curve = itemOf(curves, channel.sampler, "sampler");
        const auto sampler = static_cast<std::size_t>(channel.sampler);
        curve =
            curve ? curve : within("sampler", sampler, [&] { return readCurve(document, source.samplers[sampler]); });
        clip.seconds = std::max<double>(clip.seconds, curve->times.back());

        const std::size_t width = widthOf(property, graph.nodes[node], graph);
        const std::size_t needed =
            curve->times.size() * width * (curve->interpolation == graph::Interpolation::CubicSpline ? 3 : 1);
        if (width != 0 && curve->values.size() != needed) {
            throw InputError("sampler {} has {} numbers, where its keys of {} need {}; export it again", sampler,
                             curve->values.size(), channel.target_path, needed);
        }
        if (graph.nodes[node].matrix && property != graph::Property::MorphWeights) {
            document.warn("nodes that have a matrix are not animated, as glTF forbids it");
        } else if (width != 0) {
            clip.channels.push_back({node, property, curve});
        }
    }
    return clip;
}

} // namespace vitrine::io::gltf
