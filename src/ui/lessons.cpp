#include "ui/lessons.hpp"

#include "core/text.hpp"
#include "scene/tour.hpp"

namespace vitrine::ui {

std::string wordsFor(std::string_view name) {
    static const std::map<std::string, std::string, std::less<>> phrases{
        {"hi-z", "Hi-Z"}, {"-y", "-Y"}, {"-z", "-Z"}, {"iso", "Level"}, {"up", "Up axis"}, {"rec2020", "Rec. 2020"}};
    static const std::vector<std::string> spellings = split("2D 3D AA AO CHC CHC++ CPU EVSM FXAA GGX GPU GTAO HBAO LOD "
                                                            "Luv MLAA MSAA PCF PCSS RGBA8 RGBA16F RGBA32F RSM sRGB TAA",
                                                            ' ');
    if (const auto phrase = phrases.find(name); phrase != phrases.end()) {
        return phrase->second;
    }
    std::vector<std::string> words = split(name, '-');
    for (std::string& word : words) {
        if (const auto spelt = std::ranges::find(spellings, word, toLower); spelt != spellings.end()) {
            word = *spelt;
        } else if (!word.empty() && (&word == words.data() || word.size() == 1)) {
            word[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(word[0])));
        }
    }
    return join(words, " ");
}

std::optional<std::size_t> tourPlace(const Session& session) {
    const std::vector<Preset>& tour = session.tour();
    const auto found = std::ranges::find(tour, session.preset().file, &Preset::file);
    return found != tour.end() ? std::optional(static_cast<std::size_t>(found - tour.begin())) : std::nullopt;
}

std::vector<std::string> parametersOfStep(const std::vector<Preset>& tour, std::size_t place) {
    const auto valueIn = [](const Preset& preset, const std::string& name) {
        const auto found = std::ranges::find(preset.settings, name, &Assignment::name);
        return found != preset.settings.end() ? std::optional(found->value) : std::nullopt;
    };
    std::vector<std::string> names;
    if (place == 0) {
        return names;
    }
    for (const Preset* source : {&tour.at(place), &tour.at(place - 1)}) {
        for (const auto& [name, value] : source->settings) {
            const auto own = valueIn(tour[place], name);
            const bool differs = own != valueIn(tour.front(), name) || own != valueIn(tour[place - 1], name);
            if (differs && std::ranges::count(names, name) == 0) {
                names.push_back(name);
            }
        }
    }
    std::ranges::stable_partition(
        names, [&](const std::string& name) { return valueIn(tour[place], name) != valueIn(tour[place - 1], name); });
    return names;
}

bool captionHolds(const Preset& preset, const SceneInstance& instance) {
    if (preset.file.empty()) {
        return false;
    }
    const Inputs own = placeInputs(instance.info(), preset);
    return isBuiltIn(preset) ? own == instance.inputs() : geometryOf(instance.info(), own) == instance.geometry();
}

} // namespace vitrine::ui
