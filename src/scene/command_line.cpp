#include "scene/command_line.hpp"

#include "core/text.hpp"
#include "io/file_guard.hpp"
#include "io/files.hpp"
#include "scene/tour.hpp"

namespace vitrine {
namespace {

std::string outputNameFor(const SceneInstance& instance, const Arguments& sideB) {
    std::set<std::filesystem::path> sources = instance.sources();
    sources.insert(sideB.begin(), sideB.end());
    const auto isTaken = [&sources](const std::string& name) {
        return std::ranges::any_of(sources, [&name](const std::filesystem::path& source) {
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

std::string portablePath(const std::filesystem::path& file) {
    // After a link to a folder, ".." does not undo the step before it.
    const std::filesystem::path whole = std::filesystem::absolute(file);
    return (io::isSameFile(whole, whole.lexically_normal()) ? whole.lexically_normal() : whole).string();
}

std::string pathWord(const std::filesystem::path& file) {
    return shellWord(portablePath(file));
}

std::string presetWord(const Preset& preset) {
    return isBuiltIn(preset) && !preset.name.starts_with('-') ? shellWord(preset.name) : pathWord(preset.file);
}

Arguments viewArguments(const SceneInstance& instance, Size size, std::string_view buffer) {
    Arguments words{instance.info().id};
    const Preset view = instance.snapshot();
    for (const auto& [slot, path] : view.files()) {
        words.insert(words.end(), {"--input", (slot.empty() ? "" : slot + "=") + portablePath(path)});
    }
    // The command starts from the default preset, so whatever that preset sets must be spelt out too.
    const std::vector<Assignment> presetSettings = findPreset(instance.info(), "default").settings;
    for (const Parameter& parameter : instance.parameters()) {
        if (!parameter.isDefault() || parameter.name() == "quality" ||
            std::ranges::find(presetSettings, parameter.name(), &Assignment::name) != presetSettings.end()) {
            words.insert(words.end(), {"--set", parameter.name() + "=" + toText(parameter.value())});
        }
    }
    const auto [eye, target] = instance.pose();
    const std::string camera =
        view.fileView.value_or(fmt::format("{},{},{},{},{},{}", eye.x, eye.y, eye.z, target.x, target.y, target.z));
    words.insert(words.end(), {"--camera=" + camera, "--fov", fmt::to_string(instance.camera.fovDegrees), "--time",
                               fmt::to_string(instance.time), "--size", fmt::format("{}x{}", size.width, size.height)});
    if (!buffer.empty()) {
        words.insert(words.end(), {"--buffer", std::string(buffer)});
    }
    return words;
}

Arguments versusArguments(std::span<const Assignment> versus) {
    Arguments words;
    for (const Assignment& setting : versus) {
        words.insert(words.end(), {"--vs", setting.name + "=" + toText(setting.value)});
    }
    return words;
}

std::string shellCommand(std::span<const std::string> arguments) {
    std::string command = "vitrine";
    for (const std::string& argument : arguments) {
        const std::size_t plain = argument.starts_with("--camera=") ? argument.find('=') + 1 : 0;
        command += " " + argument.substr(0, plain) + shellWord(argument.substr(plain));
    }
    return command;
}

std::string commandLineFor(const SceneInstance& instance, Size size, std::string_view buffer, const Arguments& sideB) {
    Arguments words = viewArguments(instance, size, buffer);
    words.insert(words.begin(), sideB.empty() ? "render" : "compare");
    words.insert(words.end(), sideB.begin(), sideB.end());
    words.insert(words.end(), {"-o", outputNameFor(instance, sideB)});
    return shellCommand(words);
}

} // namespace vitrine
