#pragma once

#include "scene/input_slots.hpp"

namespace vitrine {

[[nodiscard]] inline Input geometryOf(const Input& input) {
    return geometryOf({.input = InputKind::Panorama}, Inputs{input});
}

[[nodiscard]] inline bool canKeep(const SceneInfo& to, const SceneInfo& from, const std::filesystem::path& file) {
    const auto kindTo = [&file](const SceneInfo& scene) {
        const std::vector<InputSlot> slots = slotsOf(scene);
        const auto slot = std::ranges::find_if(slots, [&file](const InputSlot& one) { return mayBe(one.kind, file); });
        if (slot != slots.end()) {
            return slot->kind;
        }
        return scene.input == InputKind::Panorama ? InputKind::Model : scene.input;
    };
    return kindTo(to) == kindTo(from);
}

} // namespace vitrine
