#pragma once

#include "scene/registry.hpp"

namespace vitrine {

/// A file or nothing for each of a scene's slots, in their order.
using Inputs = std::vector<Input>;

/// The scene's own slot, which Scene::load gets, and then SceneInfo::moreInputs.
[[nodiscard]] std::vector<InputSlot> slotsOf(const SceneInfo& scene);

/// Whether a file may be of that kind, by its extension, and by its header where that has several meanings.
[[nodiscard]] bool mayBe(InputKind kind, const std::filesystem::path& file);

/// Whether any slot accepts it.
[[nodiscard]] bool canRead(const SceneInfo& scene, const std::filesystem::path& file);

/// Puts a preset's files into slots. One that names none goes to the first free slot that accepts it; if no slot would,
/// to the scene's own, whose reader says what it takes. Throws InputError for a file that has no slot left.
[[nodiscard]] Inputs placeInputs(const SceneInfo& scene, const Preset& preset);

/// `over`, with its empty slots filled from `under`.
[[nodiscard]] Inputs overlaid(const Inputs& under, Inputs over);

/// Sets a preset's `input` and `inputs` so that placeInputs gives these again.
void storeInputs(const SceneInfo& scene, const Inputs& inputs, Preset& preset);

/// FILE, or SLOT=FILE unless a file has that very name. Throws InputError.
[[nodiscard]] SlotFile parseInput(const SceneInfo& scene, const std::string& text);

/// The file that decides cameras and lengths. A panorama leaves the built-in set as it is.
[[nodiscard]] Input geometryOf(const SceneInfo& scene, const Inputs& inputs);
[[nodiscard]] Input panoramaOf(const SceneInfo& scene, const Inputs& inputs);

/// What the window adds for a file that `overrides` brings: `upright`, where the scene has it and nothing says how to
/// look.
void standUpright(const SceneInfo& scene, const Preset& preset, Preset& overrides);

/// Whether both are the same file, under any name, or both are none.
[[nodiscard]] bool sameFile(const Input& one, const Input& other);

[[nodiscard]] inline bool sameGeometry(const SceneInfo& scene, const Inputs& one, const Inputs& other) {
    return sameFile(geometryOf(scene, one), geometryOf(scene, other));
}

} // namespace vitrine
