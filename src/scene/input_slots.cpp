#include "scene/input_slots.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/image/panoramas.hpp"
#include "io/model/models.hpp"

#include <map>

namespace vitrine {
namespace {

InputSlot ownSlotFor(InputKind kind) {
    switch (kind) {
    case InputKind::Model:
        return {"model", kind, "In place of the built-in set"};
    case InputKind::Volume:
        return {"volume", kind, "In place of the built-in field"};
    case InputKind::HeightMap:
        return {"height-map", kind, "In place of the built-in heights"};
    case InputKind::Panorama:
        return {"panorama", kind, "In place of the built-in sky"};
    case InputKind::None:
        break;
    }
    return {"input", kind, ""};
}

std::vector<std::string> namesOf(std::span<const InputSlot> slots) {
    std::vector<std::string> names;
    std::ranges::transform(slots, std::back_inserter(names), &InputSlot::name);
    return names;
}

std::size_t slotNamed(const SceneInfo& scene, const SlotFile& file) {
    const std::vector<std::string> names = namesOf(slotsOf(scene));
    const auto found = std::ranges::find(names, file.slot);
    if (found == names.end()) {
        throw FileError(file.path, "{} has no input slot '{}'; {}", scene.id, file.slot, suggest(file.slot, names));
    }
    return static_cast<std::size_t>(found - names.begin());
}

/// If all that accept it are taken, the first of those.
std::size_t slotForBareFile(std::span<const InputSlot> slots, const Inputs& taken, const std::filesystem::path& file) {
    std::optional<std::size_t> first;
    for (std::size_t slot = 0; slot < slots.size(); ++slot) {
        if (mayBe(slots[slot].kind, file)) {
            if (!taken[slot]) {
                return slot;
            }
            first = first.value_or(slot);
        }
    }
    return first.value_or(0);
}

} // namespace

std::vector<InputSlot> slotsOf(const SceneInfo& scene) {
    std::vector<InputSlot> slots{ownSlotFor(scene.input)};
    slots.insert(slots.end(), scene.moreInputs.begin(), scene.moreInputs.end());
    return slots;
}

bool mayBe(InputKind kind, const std::filesystem::path& file) {
    static const std::map<InputKind, std::vector<std::string>> extensions{
        {InputKind::Model, {io::modelExtensions().begin(), io::modelExtensions().end()}},
        {InputKind::Volume, {".nrrd", ".nhdr", ".mhd", ".mha", ".raw"}},
        {InputKind::HeightMap, {".png", ".r16", ".raw"}},
        {InputKind::Panorama, {".hdr", ".exr"}},
        {InputKind::None, {}}};
    return std::ranges::count(extensions.at(kind), io::extensionOf(file)) > 0;
}

bool canRead(const SceneInfo& scene, const std::filesystem::path& file) {
    return std::ranges::any_of(slotsOf(scene), [&file](const InputSlot& slot) { return mayBe(slot.kind, file); });
}

Inputs placeInputs(const SceneInfo& scene, const Preset& preset) {
    const std::vector<InputSlot> slots = slotsOf(scene);
    std::vector<SlotFile> files = preset.files();
    std::ranges::stable_partition(files, [](const SlotFile& file) { return !file.slot.empty(); });
    Inputs inputs(slots.size());
    for (const SlotFile& file : files) {
        const std::size_t slot = file.slot.empty() ? slotForBareFile(slots, inputs, file.path) : slotNamed(scene, file);
        if (inputs[slot]) {
            throw FileError(file.path, "{} has no slot left for it, as '{}' holds {}; it takes one file each for: {}",
                            scene.id, slots[slot].name, inputs[slot]->string(), join(namesOf(slots), ", "));
        }
        inputs[slot] = file.path;
    }
    return inputs;
}

Inputs overlaid(const Inputs& under, Inputs over) {
    for (std::size_t slot = 0; slot < std::min(under.size(), over.size()); ++slot) {
        over[slot] = over[slot] ? over[slot] : under[slot];
    }
    return over;
}

void storeInputs(const SceneInfo& scene, const Inputs& inputs, Preset& preset) {
    const std::vector<InputSlot> slots = slotsOf(scene);
    preset.input.reset();
    preset.inputs.clear();
    for (std::size_t slot = 0; slot < slots.size(); ++slot) {
        if (inputs[slot] && !preset.input && slotForBareFile(slots, Inputs(slots.size()), *inputs[slot]) == slot) {
            preset.input = inputs[slot];
        } else if (inputs[slot]) {
            preset.inputs.push_back({slots[slot].name, *inputs[slot]});
        }
    }
}

SlotFile parseInput(const SceneInfo& scene, const std::string& text) {
    std::error_code ignored;
    const std::size_t equals = text.find('=');
    SlotFile file{"", text};
    if (equals != std::string::npos && equals > 0 && !std::filesystem::exists(text, ignored)) {
        const SlotFile named{text.substr(0, equals), text.substr(equals + 1)};
        // A misspelt slot is told from a missing file by whether the rest exists.
        if (std::ranges::count(slotsOf(scene), named.slot, &InputSlot::name) > 0 ||
            std::filesystem::exists(named.path, ignored)) {
            file = named;
        }
    }
    if (file.path.empty()) {
        throw InputError("--input {}is empty; name a file, or leave the option out", text.empty() ? "" : text + " ");
    }
    return file;
}

Input geometryOf(const Inputs& inputs) {
    return inputs.empty() || (inputs.front() && io::isPanorama(*inputs.front())) ? std::nullopt : inputs.front();
}

bool sameGeometry(const Inputs& one, const Inputs& other) {
    const Input a = geometryOf(one);
    const Input b = geometryOf(other);
    std::error_code ignored;
    return a == b || (a && b && std::filesystem::equivalent(*a, *b, ignored));
}

} // namespace vitrine
