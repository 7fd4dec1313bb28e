#include "ui/lessons.hpp"

#include "core/text.hpp"
#include "scene/tour.hpp"

namespace vitrine::ui {

std::string wordsFor(std::string_view name) {
    static const std::set<std::string, std::less<>> initials{
        "2d",  "3d",  "aa",   "ao",   "chc", "chc++", "cpu", "ct",  "evsm", "fxaa", "ggx", "gpu", "gtao", "hbao", "hdr",
        "lod", "luv", "mlaa", "msaa", "pcf", "pcss",  "rgb", "rsm", "sh",   "taa",  "uv",  "x",   "y",    "z"};
    static const std::map<std::string, std::string, std::less<>> whole{
        {"hi-z", "Hi-Z"}, {"-y", "-Y"}, {"-z", "-Z"}, {"fov", "Field of view"}, {"iso", "Level"}, {"up", "Up axis"}};
    if (const auto found = whole.find(name); found != whole.end()) {
        return found->second;
    }
    std::vector<std::string> words = split(name, '-');
    for (std::string& word : words) {
        const std::size_t raised =
            initials.contains(word) ? word.size() : std::min<std::size_t>(word.size(), &word == words.data() ? 1 : 0);
        for (char& letter : std::span(word).first(raised)) {
            letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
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
    return isBuiltIn(preset) ? own == instance.inputs() : geometryOf(own) == geometryOf(instance.inputs());
}

} // namespace vitrine::ui
