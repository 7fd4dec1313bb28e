#include "app/view_options.hpp"

#include "app/console.hpp"
#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/load_progress.hpp"
#include "core/text.hpp"
#include "io/data_paths.hpp"
#include "scene/presets.hpp"
#include "scene/tour.hpp"

#include <cmath>

namespace vitrine::app {
namespace {

double numberOption(std::string_view option, const std::string& text) {
    const std::optional<double> number = parseNumber(text);
    if (!number) {
        throw InputError("{} cannot be '{}'; give a number", option, text);
    }
    return *number;
}

FilePose parsePose(const std::string& text) {
    if (parseNumberList(text).value_or(std::vector<float>()).size() != 6) {
        throw InputError("--camera cannot be '{}'; give the eye and the target as EX,EY,EZ,TX,TY,TZ", text);
    }
    const std::vector<std::string> parts = split(text, ',');
    const auto n = [&](std::size_t i) { return parseNumber(trim(parts.at(i))).value_or(0.0); };
    return checkedPose({{n(0), n(1), n(2)}, {n(3), n(4), n(5)}});
}

const SceneInfo& sceneFor(const std::string& id, const std::optional<std::string>& preset) {
    if (!id.empty()) {
        return findScene(id);
    }
    const std::string named = preset && namesPresetFile(*preset) ? io::readPreset(*preset).scene : "";
    return named.empty() ? defaultScene() : findScene(named);
}

const char* inputOptionOf(const ViewRequest& request) {
    return request.overrides.files().empty() ? "--preset" : "--input";
}

} // namespace

ViewRequest ViewRequest::resolve(const std::string& sceneId, const ViewOptions& options) {
    const SceneInfo& scene = sceneFor(sceneId, options.preset);
    ViewRequest request{.scene = &scene,
                        .preset = findPreset(scene, options.preset.value_or("default")),
                        .overrides = {.settings = parseSettings(scene, options.settings)}};
    for (const std::string& text : options.inputs) {
        request.overrides.inputs.push_back(parseInput(scene, text));
    }
    std::ignore = placeInputs(scene, request.overrides);
    if (options.size) {
        request.size = parseSize(*options.size);
    }
    if (options.time) {
        request.overrides.time = checkedTime(numberOption("--time", *options.time));
    }
    if (options.camera && options.camera->find(',') == std::string::npos) {
        request.overrides.fileView = *options.camera;
    } else if (options.camera) {
        request.overrides.pose = parsePose(*options.camera);
    }
    if (options.fov) {
        request.overrides.fovDegrees = checkedFov(numberOption("--fov", *options.fov));
    }
    return request;
}

std::unique_ptr<SceneInstance> ViewRequest::open(std::span<const Assignment> moreSettings) const {
    Preset all = overrides;
    all.settings.insert(all.settings.end(), moreSettings.begin(), moreSettings.end());
    std::unique_ptr<SceneInstance> instance = [&] {
        std::optional<Progress> progress;
        const LoadWatcher watcher([&](std::string_view step, float fraction) {
            progress.emplace(fmt::format("loading: {}", step)).show(fraction);
        });
        return SceneInstance::open(*scene, preset, all);
    }();
    std::ranges::for_each(instance->contentInfo().warnings, warnOnce);
    if (instance->forks().shaders == ShaderChoice::Forked && !hasAnyFork()) {
        warnOnce(fmt::format("shaders=forked draws with the originals, as there is no fork in {}",
                             io::userShaderDirectory().string()));
    }
    return instance;
}

void ViewRequest::protect(io::FileGuard& guard) const {
    guard.reads("--preset", preset.file);
    for (const Preset* source : {&overrides, &preset}) {
        for (const SlotFile& file : source->files()) {
            guard.reads(source == &preset ? "--preset" : "--input", file.path);
        }
    }
}

std::unique_ptr<SceneInstance> ViewRequest::open(io::FileGuard& guard, std::span<const Assignment> moreSettings) const {
    protect(guard);
    std::unique_ptr<SceneInstance> instance = open(moreSettings);
    for (const std::filesystem::path& source : instance->sources()) {
        guard.reads(inputOptionOf(*this), source);
    }
    return instance;
}

Size parseSize(const std::string& text) {
    std::vector<int> sides;
    const std::vector<std::string> parts = split(toLower(text), 'x');
    for (const std::string& part : parts) {
        const double side = parseNumber(part).value_or(0.0);
        if (side >= 1.0 && side <= limits::imageSide && side == std::floor(side)) {
            sides.push_back(static_cast<int>(side));
        }
    }
    if (parts.size() != 2 || sides.size() != 2) {
        throw InputError("--size cannot be '{}'; give WxH, such as 1280x720, from 1 to {} a side", text,
                         limits::imageSide);
    }
    const Size size{sides[0], sides[1]};
    if (size.area() > limits::outputPixels) {
        throw InputError("--size cannot be '{}'; the limit is {} pixels, as in 8192x8192", text, limits::outputPixels);
    }
    return size;
}

std::vector<Assignment> parseSettings(const SceneInfo& scene, std::span<const std::string> texts) {
    std::vector<Assignment> settings;
    std::ranges::transform(texts, std::back_inserter(settings), Assignment::parse);
    SceneInstance(scene).parameters().assign(settings);
    return settings;
}

std::vector<const SceneInfo*> chosenScenes(std::span<const std::string> ids) {
    std::vector<const SceneInfo*> scenes;
    if (ids.empty()) {
        std::ranges::transform(allScenes(), std::back_inserter(scenes), [](const SceneInfo& scene) { return &scene; });
    }
    for (const std::string& id : ids) {
        if (const SceneInfo* scene = &findScene(id); std::ranges::find(scenes, scene) == scenes.end()) {
            scenes.push_back(scene);
        }
    }
    return scenes;
}

} // namespace vitrine::app
