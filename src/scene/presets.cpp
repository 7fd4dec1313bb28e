#include "scene/presets.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/referenced_files.hpp"
#include "scene/json_reading.hpp"

#include <algorithm>

namespace vitrine::io {
namespace {

void readCamera(const Json& camera, Preset& preset) {
    requireKnownKeys(camera, "'camera'", {"eye", "target", "fov", "view"});
    preset.fileView = textAt(camera, "view");
    if (preset.fileView && (camera.contains("eye") || camera.contains("target"))) {
        throw InputError("'camera' has both a 'view' and a place of its own; remove one");
    }
    if (camera.contains("eye") || camera.contains("target")) {
        preset.pose = checkedPose({vectorAt(camera, "eye"), vectorAt(camera, "target")});
    }
    if (const auto fov = numberAt(camera, "fov")) {
        preset.fovDegrees = checkedFov(*fov);
    }
}

void readInputs(const Json& document, const std::filesystem::path& folder, Preset& preset) {
    const auto located = [&folder](const std::string& name) {
        // A preset from another machine may have its back slashes and its folders.
        const std::filesystem::path found = findReferencedFile(folder, name);
        return found.empty() ? folder / name : found;
    };
    if (const auto input = textAt(document, "input")) {
        preset.input = located(*input);
    }
    const Json inputs = document.value("inputs", Json::object());
    if (!inputs.is_object()) {
        throw InputError(R"('inputs' must be an object, such as {{"panorama": "sky.hdr"}})");
    }
    for (const auto& entry : inputs.items()) {
        preset.inputs.push_back({entry.key(), located(textAt(inputs, entry.key()).value())});
    }
}

Preset presetFrom(const Json& document, const std::filesystem::path& file) {
    requireVersion(document, presetFormatVersion);
    requireKnownKeys(
        document, "the preset",
        {"version", "scene", "caption", "order", "input", "inputs", "camera", "time", "settings", "buffer"});
    Preset preset{.name = file.stem().string(),
                  .file = file,
                  .scene = textAt(document, "scene").value_or(""),
                  .caption = textAt(document, "caption").value_or(""),
                  .order = static_cast<int>(std::clamp(numberAt(document, "order").value_or(0.0), -1e6, 1e6)),
                  .settings = settingsFrom(document.value("settings", Json::object())),
                  .buffer = textAt(document, "buffer").value_or("")};
    readInputs(document, file.parent_path(), preset);
    if (const auto time = numberAt(document, "time")) {
        preset.time = checkedTime(*time);
    }
    readCamera(document.value("camera", Json::object()), preset);
    return preset;
}

/// The root of the working copy that holds a folder; empty if there is none.
std::filesystem::path repositoryOf(std::filesystem::path folder) {
    for (; folder.has_relative_path(); folder = folder.parent_path()) {
        for (const char* mark : {".git", ".hg", ".jj", ".svn"}) {
            if (std::error_code ignored; std::filesystem::exists(folder / mark, ignored)) {
                return folder;
            }
        }
    }
    return {};
}

bool liesWithin(const std::filesystem::path& file, const std::filesystem::path& folder) {
    const std::filesystem::path relative = file.lexically_relative(folder);
    return !relative.empty() && *relative.begin() != "..";
}

std::filesystem::path storedInputPath(const std::filesystem::path& input, const std::filesystem::path& presetFile) {
    std::filesystem::path spelt = std::filesystem::absolute(input).lexically_normal();
    const std::filesystem::path folder = std::filesystem::absolute(presetFile).lexically_normal().parent_path();
    if (liesWithin(spelt, folder)) {
        return spelt.lexically_relative(folder);
    }
    // The system takes ".." from where a folder really is, so links are followed first.
    const std::filesystem::path realFolder = realPlaceOf(folder);
    const std::filesystem::path realInput = realPlaceOf(spelt.parent_path()) / spelt.filename();
    // A submodule lies in the repositories around it too.
    for (auto root = repositoryOf(realFolder); !root.empty(); root = repositoryOf(root.parent_path())) {
        if (liesWithin(realInput, root)) {
            return realInput.lexically_relative(realFolder);
        }
    }
    return spelt;
}

} // namespace

Preset readPreset(const std::filesystem::path& file) {
    return blamingFile(file, [&] { return presetFrom(readJson(file), file); });
}

void writePreset(const std::filesystem::path& file, const Preset& preset) {
    Json document{{"version", presetFormatVersion}, {"scene", preset.scene}, {"caption", preset.caption}};
    if (preset.order != 0) {
        document["order"] = preset.order;
    }
    if (!preset.buffer.empty()) {
        document["buffer"] = preset.buffer;
    }
    if (preset.input) {
        document["input"] = storedInputPath(*preset.input, file).string();
    }
    for (const auto& [slot, path] : preset.inputs) {
        document["inputs"][slot] = storedInputPath(path, file).string();
    }
    if (preset.fileView) {
        document["camera"]["view"] = *preset.fileView;
    } else if (preset.pose) {
        document["camera"] = poseJson(*preset.pose);
    }
    if (preset.fovDegrees) {
        document["camera"]["fov"] = toJson(*preset.fovDegrees);
    }
    if (preset.time) {
        document["time"] = *preset.time;
    }
    document["settings"] = Json::object();
    for (const Assignment& setting : preset.settings) {
        document["settings"][setting.name] = toJson(setting.value);
    }
    writeFile(file, formatJson(document));
}

std::vector<std::filesystem::path> presetFilesIn(const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> files;
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
        if (extensionOf(entry.path()) == ".json") {
            files.push_back(entry.path());
        }
    }
    std::ranges::sort(files);
    return files;
}

} // namespace vitrine::io
