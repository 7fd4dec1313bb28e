#include "scene/command_line.hpp"

#include "core/text.hpp"
#include "io/file_guard.hpp"
#include "io/files.hpp"
#include "scene/tour.hpp"

namespace vitrine {
namespace {

std::string outputNameFor(const SceneInstance& instance) {
    const auto isTaken = [&instance](const std::string& name) {
        return std::ranges::any_of(instance.sources(), [&name](const std::filesystem::path& source) {
            return toLower(source.filename().string()) == name ||
                   toLower(io::realPlaceOf(source).filename().string()) == name || io::isSameFile(source, name);
        });
    };
    std::string name = instance.info().id + ".png";
    for (int number = 1; isTaken(name); ++number) {
        name = fmt::format("{}-render-{}.png", instance.info().id, number);
    }
    return name;
}

} // namespace

std::string pathWord(const std::filesystem::path& file) {
    // After a link to a folder, ".." does not undo the step before it.
    const std::filesystem::path whole = std::filesystem::absolute(file);
    return shellWord((io::isSameFile(whole, whole.lexically_normal()) ? whole.lexically_normal() : whole).string());
}

std::string presetWord(const Preset& preset) {
    return isBuiltIn(preset) && !preset.name.starts_with('-') ? shellWord(preset.name) : pathWord(preset.file);
}

std::string commandLineFor(const SceneInstance& instance, Size size, std::string_view buffer,
                           std::span<const Assignment> versus) {
    const std::string& scene = instance.info().id;
    std::string command = (versus.empty() ? "vitrine render " : "vitrine compare ") + scene;
    const Preset view = instance.snapshot();
    for (const auto& [slot, path] : view.files()) {
        command += " --input " + (slot.empty() ? "" : slot + "=") + pathWord(path);
    }
    // The command starts from the default preset, so whatever that preset sets must be spelt out too.
    const std::vector<Assignment> presetSettings = findPreset(instance.info(), "default").settings;
    for (const Parameter& parameter : instance.parameters()) {
        if (!parameter.isDefault() || parameter.name() == "quality" ||
            std::ranges::find(presetSettings, parameter.name(), &Assignment::name) != presetSettings.end()) {
            command += " --set " + shellWord(parameter.name() + "=" + toText(parameter.value()));
        }
    }
    const auto [eye, target] = instance.pose();
    const std::string camera =
        view.fileView ? shellWord(*view.fileView)
                      : fmt::format("{},{},{},{},{},{}", eye.x, eye.y, eye.z, target.x, target.y, target.z);
    command += fmt::format(" --camera={} --fov {} --time {} --size {}x{}", camera, instance.camera.fovDegrees,
                           instance.time, size.width, size.height);
    if (!buffer.empty()) {
        command += " --buffer " + shellWord(buffer);
    }
    for (const Assignment& setting : versus) {
        command += " --vs " + shellWord(setting.name + "=" + toText(setting.value));
    }
    return command + " -o " + outputNameFor(instance);
}

} // namespace vitrine
