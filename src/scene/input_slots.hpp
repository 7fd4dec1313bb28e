#pragma once

#include "scene/registry.hpp"

namespace vitrine {

/// A file or nothing for each of a scene's slots, in their order.
using Inputs = std::vector<Input>;

/// The scene's own slot, which Scene::load gets, and then SceneInfo::moreInputs.
[[nodiscard]] std::vector<InputSlot> slotsOf(const SceneInfo& scene);

/// Whether a file may be of that kind, by its extension. Some extensions have two meanings.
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
[[nodiscard]] Input geometryOf(const Inputs& inputs);

/// Whether both have the same file for it, under any name, or both have none.
[[nodiscard]] bool sameGeometry(const Inputs& one, const Inputs& other);

} // namespace vitrine
