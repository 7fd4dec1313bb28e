#include "io/model/gltf/nodes.hpp"

#include "core/limits.hpp"
#include "geometry/animation.hpp"
#include "io/model/gltf/accessor.hpp"

#include <glm/gtc/type_ptr.hpp>

namespace vitrine::io::gltf {
namespace {

void markShown(Document& document, Hierarchy& hierarchy) {
    const tinygltf::Model& model = document.model();
    hierarchy.shown.assign(model.nodes.size(), model.scenes.empty());
    if (model.scenes.empty()) {
        return;
    }
    const int scene = std::max(model.defaultScene, 0);
    for (const int root : itemOf(model.scenes, scene, "scene").nodes) {
        std::ignore = itemOf(model.nodes, root, "node");
        hierarchy.shown[static_cast<std::size_t>(root)] = true;
    }
    bool hidesAMesh = false;
    for (const std::uint32_t node : hierarchy.order) {
        const int parent = hierarchy.parents[node];
        hierarchy.shown[node] =
            hierarchy.shown[node] || (parent >= 0 && hierarchy.shown[static_cast<std::size_t>(parent)]);
        hidesAMesh = hidesAMesh || (!hierarchy.shown[node] && model.nodes[node].mesh >= 0);
    }
    if (hidesAMesh) {
        document.warn(fmt::format("meshes outside scene {}, its default, are left out", scene));
    }
}

glm::dquat unitRotation(glm::dvec4 xyzw) {
    return glm::normalize(glm::dquat(xyzw.w, xyzw.x, xyzw.y, xyzw.z));
}

graph::Lens lensOf(const tinygltf::Camera& camera) {
    if (camera.type == "orthographic") {
        return {.name = camera.name,
                .parallelHalfHeight =
                    static_cast<float>(std::clamp(std::abs(camera.orthographic.ymag), 1e-9, limits::coordinate))};
    }
    return {camera.name, static_cast<float>(std::clamp(glm::degrees(camera.perspective.yfov), 0.1, 170.0))};
}

graph::Lamp lampOf(const tinygltf::Light& source) {
    if (source.type != "point" && source.type != "spot" && source.type != "directional") {
        throw InputError("glTF has no light of type '{:.40}'; export it again", source.type);
    }
    const glm::dvec3 color = source.color.size() == 3 ? glm::make_vec3(source.color.data()) : glm::dvec3(1.0);
    PunctualLight light{.intensity = glm::clamp(color * source.intensity, 0.0, limits::coordinate),
                        .range = static_cast<float>(std::clamp(source.range, 0.0, limits::coordinate))};
    if (source.type == "spot") {
        light.outerDegrees = static_cast<float>(std::clamp(glm::degrees(source.spot.outerConeAngle), 0.0, 90.0));
        light.innerDegrees =
            std::clamp(static_cast<float>(glm::degrees(source.spot.innerConeAngle)), 0.0F, light.outerDegrees);
    }
    return {light, source.type == "directional"};
}

std::vector<glm::mat4> copiesOf(Document& document, const Properties& attributes) {
    std::optional<std::size_t> count;
    const auto numbersOf = [&](const std::string& name, int width) {
        if (!attributes[name]) {
            return std::vector<float>();
        }
        const Accessor accessor(document, attributes[name].whole(), {width});
        if (accessor.size() > limits::instances) {
            throw InputError("it has {} instances, beyond the limit of {}", accessor.size(), limits::instances);
        }
        if (std::exchange(count, accessor.size()).value_or(accessor.size()) != accessor.size() ||
            accessor.size() == 0) {
            throw InputError("its instances' attributes are empty or differ in length; export it again");
        }
        return accessor.finiteNumbers(document);
    };
    const std::vector<float> translations = numbersOf("TRANSLATION", 3);
    const std::vector<float> rotations = numbersOf("ROTATION", 4);
    const std::vector<float> scales = numbersOf("SCALE", 3);
    if (attributes["_COLOR_0"] || attributes["_COLOR"]) {
        document.warn("the colours of instances are left out");
    }
    document.spend(count.value_or(0), sizeof(glm::mat4));
    std::vector<glm::mat4> copies;
    for (std::size_t copy = 0; copy < count.value_or(0); ++copy) {
        graph::Transform place;
        place.translation =
            translations.empty() ? place.translation : glm::dvec3(glm::make_vec3(&translations[3 * copy]));
        place.rotation = rotations.empty() ? place.rotation : unitRotation(glm::make_vec4(&rotations[4 * copy]));
        place.scale = scales.empty() ? place.scale : glm::dvec3(glm::make_vec3(&scales[3 * copy]));
        copies.emplace_back(geometry::matrixOf(place));
    }
    return copies;
}

} // namespace

Hierarchy readHierarchy(Document& document) {
    const std::vector<tinygltf::Node>& nodes = document.model().nodes;
    Hierarchy hierarchy{.placeOf = std::vector<std::uint32_t>(nodes.size()),
                        .parents = std::vector<int>(nodes.size(), -1)};
    for (int parent = 0; const tinygltf::Node& node : nodes) {
        for (const int child : node.children) {
            if (std::exchange(itemOf(hierarchy.parents, child, "node"), parent) >= 0) {
                throw InputError("node {} is a child twice, so the nodes form a cycle or no tree; export it again",
                                 child);
            }
        }
        ++parent;
    }
    std::vector<std::uint32_t> pending;
    for (auto node = static_cast<std::uint32_t>(nodes.size()); node-- > 0;) {
        if (hierarchy.parents[node] < 0) {
            pending.push_back(node);
        }
    }
    while (!pending.empty()) {
        const std::uint32_t node = pending.back();
        pending.pop_back();
        hierarchy.placeOf[node] = static_cast<std::uint32_t>(hierarchy.order.size());
        hierarchy.order.push_back(node);
        pending.insert(pending.end(), nodes[node].children.rbegin(), nodes[node].children.rend());
    }
    if (hierarchy.order.size() < nodes.size()) {
        throw InputError("its nodes form a cycle, in which one is its own ancestor; export it again");
    }
    markShown(document, hierarchy);
    return hierarchy;
}

graph::Node readNode(Document& document, const Hierarchy& hierarchy, std::uint32_t number) {
    const tinygltf::Model& model = document.model();
    const tinygltf::Node& source = model.nodes[number];
    graph::Node node{.name = source.name};
    if (const int parent = hierarchy.parents[number]; parent >= 0) {
        node.parent = hierarchy.placeOf[static_cast<std::size_t>(parent)];
    }
    if (!source.matrix.empty()) {
        node.matrix = glm::dmat4(glm::dmat4x3(glm::make_mat4(source.matrix.data())));
    }
    graph::Transform& place = node.transform;
    place.translation = source.translation.empty() ? place.translation : glm::make_vec3(source.translation.data());
    place.rotation = source.rotation.empty() ? place.rotation : unitRotation(glm::make_vec4(source.rotation.data()));
    place.scale = source.scale.empty() ? place.scale : glm::make_vec3(source.scale.data());
    if (!hierarchy.shown[number]) {
        return node;
    }
    if (source.camera >= 0) {
        node.lens = lensOf(itemOf(model.cameras, source.camera, "camera"));
    }
    if (const Properties light(source.extensions, "KHR_lights_punctual"); light) {
        node.lamp = lampOf(itemOf(model.lights, light["light"].whole(), "light"));
    }
    node.copies = copiesOf(document, Properties(source.extensions, "EXT_mesh_gpu_instancing")["attributes"]);
    return node;
}

graph::Skin readSkin(Document& document, const Hierarchy& hierarchy, const tinygltf::Skin& source) {
    if (source.joints.empty() || source.joints.size() > limits::joints) {
        throw InputError("it has {} joints, and may have from 1 to {}", source.joints.size(), limits::joints);
    }
    graph::Skin skin{.inverseBinds = std::vector(source.joints.size(), glm::mat4(1.0F))};
    for (const int joint : source.joints) {
        skin.joints.push_back(itemOf(hierarchy.placeOf, joint, "node"));
    }
    if (source.inverseBindMatrices >= 0) {
        const std::vector<float> numbers = Accessor(document, source.inverseBindMatrices, {16}).finiteNumbers(document);
        if (numbers.size() < 16 * skin.joints.size()) {
            throw InputError("it has {} joints, and {} inverse bind matrices; export it again", skin.joints.size(),
                             numbers.size() / 16);
        }
        for (std::size_t joint = 0; joint < skin.joints.size(); ++joint) {
            skin.inverseBinds[joint] = glm::mat4(glm::mat4x3(glm::make_mat4(&numbers[16 * joint])));
        }
    }
    return skin;
}

} // namespace vitrine::io::gltf
