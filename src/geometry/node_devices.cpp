#include "geometry/node_devices.hpp"

#include "core/error.hpp"
#include "core/limits.hpp"

namespace vitrine::geometry {
namespace {

/// A node's place and the ways that it faces, without its scale.
struct Stance {
    glm::vec3 position{0.0F};
    glm::vec3 ahead{0.0F, 0.0F, -1.0F};
    glm::vec3 up{0.0F, 1.0F, 0.0F};
};

Stance stanceOf(const glm::dmat4& toWorld) {
    const auto unitOr = [](glm::dvec3 direction, glm::vec3 fallback) {
        return std::isnormal(glm::length(direction)) ? glm::vec3(glm::normalize(direction)) : fallback;
    };
    const glm::dvec3 position = toWorld[3];
    const Stance plain;
    return {glm::length(position) <= limits::coordinate ? glm::vec3(position) : plain.position,
            unitOr(-toWorld[2], plain.ahead), unitOr(toWorld[1], plain.up)};
}

Camera cameraFor(const graph::Lens& lens, const Stance& stance, const Bounds& bounds) {
    // The target is what the window orbits, so it goes as deep as the model's middle.
    const float depth = std::max({glm::dot(bounds.center() - stance.position, stance.ahead), 0.1F * bounds.diagonal(),
                                  1e-3F * glm::length(stance.position)});
    Camera camera{{stance.position, stance.position + depth * stance.ahead}, lens.fovDegrees};
    if (lens.parallelHalfHeight) {
        camera.fovDegrees = 1.0F;
        camera.pose.eye =
            camera.pose.target - stance.ahead * std::max(*lens.parallelHalfHeight / camera.halfExtent(1.0F).y, depth);
    }
    const glm::vec3 up = stance.up * camera.axes();
    const float roll = glm::degrees(std::atan2(-up.x, up.y));
    camera.rollDegrees = std::abs(roll) < 1e-3F ? 0.0F : roll;
    return camera;
}

PunctualLight lightFor(const graph::Lamp& lamp, const Stance& stance, const Bounds& bounds) {
    if (lamp.directional) { // As a point so far away that its rays are parallel to within a tenth of a degree.
        const float distance = 300.0F * bounds.diagonal();
        return {.position = bounds.center() - distance * stance.ahead,
                .intensity = lamp.light.intensity * distance * distance};
    }
    PunctualLight light = lamp.light;
    light.position = stance.position;
    light.direction = stance.ahead;
    return light;
}

} // namespace

void addCamerasAndLights(Asset& asset, const graph::SceneGraph& graph, const std::shared_ptr<const Animator>& animator,
                         const Bounds& bounds) {
    std::vector<std::pair<std::uint32_t, graph::Lamp>> lamps;
    for (std::uint32_t index = 0; index < graph.nodes.size(); ++index) {
        const graph::Node& node = graph.nodes[index];
        if (const std::optional<graph::Lens>& lens = node.lens) {
            asset.views.push_back({.name = node.name.empty() ? lens->name : node.name,
                                   .cameraAt =
                                       [animator, index, lens = *lens, bounds](double seconds) {
                                           return cameraFor(lens, stanceOf(animator->toWorld(index, seconds)), bounds);
                                       },
                                   .orthographic = lens->parallelHalfHeight.has_value()});
        }
        if (!node.lamp) {
            continue;
        }
        ++asset.counts.lights;
        if (node.lamp->directional && !asset.sun && !animator->moves(index)) {
            asset.sun = SunLight{-stanceOf(animator->toWorld(index, 0.0)).ahead, node.lamp->light.intensity};
        } else {
            lamps.emplace_back(index, *node.lamp);
        }
    }
    if (lamps.size() > limits::lights) {
        throw InputError("it has {} lights, beyond the limit of {}; export it with fewer", lamps.size(),
                         limits::lights);
    }
    if (!lamps.empty()) {
        asset.lightsAt = [animator, lamps = std::move(lamps), bounds](double seconds) {
            std::vector<PunctualLight> lights;
            for (const auto& [node, lamp] : lamps) {
                lights.push_back(lightFor(lamp, stanceOf(animator->toWorld(node, seconds)), bounds));
            }
            return lights;
        };
    }
}

} // namespace vitrine::geometry
