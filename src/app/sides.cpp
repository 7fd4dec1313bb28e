#include "app/sides.hpp"

#include "app/console.hpp"
#include "scene/tour.hpp"

namespace vitrine::app {
namespace {

std::string bufferOf(const SceneInstance& instance, const std::string& named, const std::optional<VersusImages>& images,
                     Size size) {
    const std::string buffer = named.empty() ? "" : instance.buffer(named).name;
    return images ? images->bufferFor(instance, buffer, size) : buffer;
}

} // namespace

std::vector<Assignment> versusSettings(const VersusOptions& options, const SceneInstance& sideA, io::FileGuard& guard) {
    std::vector<Assignment> settings;
    if (options.preset) {
        const Preset preset = findPreset(sideA.info(), *options.preset);
        guard.reads("--vs-preset", preset.file);
        std::vector<std::string> warnings;
        settings = versusFor(preset, sideA, warnings);
        std::ranges::for_each(warnings, warnOnce);
    }
    for (const Assignment& setting : parseSettings(sideA.info(), options.settings)) {
        std::erase_if(settings, [&](const Assignment& earlier) { return earlier.name == setting.name; });
        settings.push_back(setting);
    }
    return settings;
}

Sides::Sides(const ViewRequest& request, const Options& options, io::FileGuard& guard)
    : images(VersusImages::resolve(options.versus, options.shot.frames, guard)),
      a(request.open(guard)),
      versus(versusSettings(options.versus, *a, guard)),
      take{options.shot.from(*a), request.size.value_or(defaultSize),
           bufferOf(*a, options.buffer, images, request.size.value_or(defaultSize))} {}

Opponent Sides::openB(const ViewRequest& request, io::FileGuard& guard) const {
    return images ? Opponent(*images, Opponent::Keep::Last)
                  : Opponent(request.open(guard, versus), Opponent::Keep::Last);
}

} // namespace vitrine::app
