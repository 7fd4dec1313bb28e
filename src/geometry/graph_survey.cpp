#include "geometry/graph_survey.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"

#include <numeric>
#include <set>

namespace vitrine::geometry {
namespace {

std::size_t sumOver(const graph::Shape& shape, std::size_t (*measure)(const Mesh&)) {
    return std::accumulate(shape.primitives.begin(), shape.primitives.end(), std::size_t{0},
                           [measure](std::size_t sum, const graph::Primitive& one) { return sum + measure(one.mesh); });
}

} // namespace

std::size_t trianglesOf(const graph::Shape& shape) {
    return sumOver(shape, [](const Mesh& mesh) { return mesh.triangleCount(); });
}

std::size_t verticesOf(const graph::Shape& shape) {
    return sumOver(shape, [](const Mesh& mesh) { return mesh.vertices.size(); });
}

Asset::Counts countsOf(std::span<const Material> materials) {
    std::set<const ByteImage*> images{nullptr};
    for (const Material& material : materials) {
        for (const MapSlot slot : mapSlots) {
            images.insert(material.map(slot));
        }
        if (const auto& more = material.layers) {
            for (const PlacedMap* map :
                 {&more->specularMap, &more->specularColorMap, &more->clearcoatMap, &more->clearcoatRoughnessMap,
                  &more->clearcoatNormalMap, &more->sheenColorMap, &more->sheenRoughnessMap, &more->transmissionMap}) {
                images.insert(map->image.get());
            }
        }
    }
    return {.materials = materials.size(), .images = images.size() - 1};
}

ShapeUsers usersOfShapes(const graph::SceneGraph& graph) {
    ShapeUsers users;
    for (std::uint32_t node = 0; node < graph.nodes.size(); ++node) {
        if (const auto shape = graph.nodes[node].shape; shape && trianglesOf(graph.shapes[*shape]) > 0) {
            users[*shape].push_back(node);
        }
    }
    if (users.empty()) {
        throw InputError("it shows no triangles; give a model with faces");
    }
    return users;
}

Asset::Counts countsOf(const graph::SceneGraph& graph, const ShapeUsers& users) {
    Asset::Counts counts = countsOf(graph.materials);
    counts.nodes = graph.nodes.size();
    counts.instances = 0;
    std::size_t drawn = 0;
    for (const auto& [shape, nodes] : users) {
        const std::size_t triangles = trianglesOf(graph.shapes[shape]);
        counts.morphTargets = std::max(counts.morphTargets, graph.shapes[shape].morphWeights.size());
        for (const std::uint32_t index : nodes) {
            const graph::Node& node = graph.nodes[index];
            counts.instances += std::max<std::size_t>(node.copies.size(), 1);
            drawn += triangles * std::max<std::size_t>(node.copies.size(), 1);
            counts.joints = std::max(counts.joints, node.skin ? graph.skins[*node.skin].joints.size() : 0);
        }
    }
    if (counts.instances > limits::instances || drawn > limits::drawnTriangles) {
        throw InputError("it draws {} triangles in {} instances, beyond the limits of {} and {}; export a part of it",
                         drawn, counts.instances, limits::drawnTriangles, limits::instances);
    }
    return counts;
}

glm::dvec3 originFor(const graph::SceneGraph& graph, const ShapeUsers& users, const Animator& animator) {
    glm::dvec3 low(std::numeric_limits<double>::max());
    glm::dvec3 high = -low;
    for (const auto& [shape, nodes] : users) {
        Bounds own;
        for (const graph::Primitive& primitive : graph.shapes[shape].primitives) {
            std::ranges::for_each(primitive.mesh.vertices, [&own](const Vertex& one) { own.include(one.position); });
        }
        for (const std::uint32_t index : nodes) {
            const graph::Node& node = graph.nodes[index];
            const graph::Skin* skin = node.skin ? &graph.skins[*node.skin] : nullptr;
            glm::dmat4 toWorld = skin != nullptr
                                     ? animator.toWorld(skin->joints[0], 0.0) * glm::dmat4(skin->inverseBinds[0])
                                     : animator.toWorld(index, 0.0);
            toWorld *= node.copies.empty() ? glm::dmat4(1.0) : glm::dmat4(node.copies[0]);
            for (unsigned corner = 0; corner < 8; ++corner) {
                const glm::dvec3 point = toWorld * glm::dvec4(own.corner(corner), 1.0);
                if (!(glm::length(point) <= limits::coordinate)) {
                    throw InputError("node '{}' lies beyond the limit of {:g}; export it in larger units", node.name,
                                     limits::coordinate);
                }
                low = glm::min(low, point);
                high = glm::max(high, point);
            }
        }
    }
    const double size = glm::distance(low, high);
    if (size == 0.0 || glm::length(low + high) < 512.0 * size) {
        return glm::dvec3(0.0);
    }
    const double step = std::exp2(std::floor(std::log2(size)));
    return step * glm::round(0.5 * (low + high) / step);
}

} // namespace vitrine::geometry
