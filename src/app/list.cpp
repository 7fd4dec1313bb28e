#include "app/commands.hpp"
#include "app/console.hpp"
#include "core/text.hpp"
#include "scene/json.hpp"
#include "scene/tour.hpp"

namespace vitrine::app {

ExitStatus list(const ListOptions& options) {
    io::Json scenes = io::Json::array();
    std::vector<std::vector<std::string>> rows;
    for (const SceneInfo& scene : allScenes()) {
        const std::vector<std::string> presets = presetNames(scene);
        scenes.push_back({{"id", scene.id}, {"title", scene.title}, {"summary", scene.summary}, {"presets", presets}});
        rows.push_back({scene.id, scene.title + ": " + scene.summary});
        rows.push_back({"", "Presets: " + join(presets, ", ")});
    }
    fmt::print("{}", options.json ? io::formatJson(scenes) : formatTable(rows));
    return ExitStatus::Done;
}

} // namespace vitrine::app
