#include "scene/tour.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/data_paths.hpp"
#include "io/files.hpp"
#include "scene/presets.hpp"

#include <algorithm>

namespace vitrine {

std::vector<Preset> tourOf(const SceneInfo& scene) {
    std::vector<Preset> presets;
    std::ranges::transform(io::presetFilesIn(io::presetDirectory() / scene.id), std::back_inserter(presets),
                           io::readPreset);
    std::ranges::stable_sort(presets, {},
                             [](const Preset& preset) { return std::pair(preset.name != "default", preset.order); });
    return presets;
}

std::vector<std::string> presetNames(const SceneInfo& scene) {
    std::vector<std::string> names;
    std::ranges::transform(tourOf(scene), std::back_inserter(names), &Preset::name);
    return names;
}

bool isBuiltIn(const Preset& preset) {
    return preset.file == io::presetDirectory() / preset.scene / (preset.name + ".json");
}

bool namesPresetFile(const std::string& nameOrFile) {
    return io::extensionOf(nameOrFile) == ".json" || nameOrFile.find('/') != std::string::npos;
}

Preset findPreset(const SceneInfo& scene, const std::string& nameOrFile) {
    if (namesPresetFile(nameOrFile)) {
        return io::readPreset(nameOrFile);
    }
    std::vector<std::string> names;
    for (const std::filesystem::path& file : io::presetFilesIn(io::presetDirectory() / scene.id)) {
        if (file.stem() == nameOrFile) {
            return io::readPreset(file);
        }
        names.push_back(file.stem().string());
    }
    throw InputError("{} has no preset '{}'; {}", scene.id, nameOrFile, suggest(nameOrFile, names));
}

} // namespace vitrine
