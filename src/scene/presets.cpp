#include "scene/presets.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"
#include "io/referenced_files.hpp"
#include "scene/json.hpp"

#include <algorithm>
#include <set>

namespace vitrine::io {
namespace {

constexpr std::size_t maxKeys = 1000; // Each is looked up among those before it.

void requireKnownKeys(const Json& object, std::string_view what, const std::vector<std::string>& known) {
    if (!object.is_object()) {
        throw InputError("{} must be an object, in braces", what);
    }
    for (const auto& entry : object.items()) {
        if (std::ranges::find(known, entry.key()) == known.end()) {
            throw InputError("unknown key '{}' in {}; {}", entry.key(), what, suggest(entry.key(), known));
        }
    }
}

std::optional<std::string> textAt(const Json& object, const std::string& key) {
    if (!object.contains(key)) {
        return std::nullopt;
    }
    if (!object[key].is_string()) {
        throw InputError("'{}' must be text, in quotes", key);
    }
    return object[key].get<std::string>();
}

std::optional<double> numberAt(const Json& object, const std::string& key) {
    if (!object.contains(key)) {
        return std::nullopt;
    }
    if (!object[key].is_number()) {
        throw InputError("'{}' must be a number", key);
    }
    return object[key].get<double>();
}

glm::dvec3 vectorAt(const Json& object, const std::string& key) {
    const Json list = object.value(key, Json());
    const auto fits = [](const Json& item) { return item.is_number() && std::abs(item.get<double>()) < 1e30; };
    if (!list.is_array() || list.size() != 3 || !std::ranges::all_of(list, fits)) {
        throw InputError("'{}' must be three numbers, [x, y, z]", key);
    }
    return {list[0].get<double>(), list[1].get<double>(), list[2].get<double>()};
}

std::vector<Assignment> settingsFrom(const Json& object) {
    if (!object.is_object()) {
        throw InputError("'settings' must be an object, in braces");
    }
    std::vector<Assignment> settings;
    for (const auto& entry : object.items()) {
        const Json& value = entry.value();
        if (value.is_array()) {
            settings.push_back({entry.key(), glm::vec3(vectorAt(object, entry.key()))});
        } else {
            settings.push_back({entry.key(), value.is_string() ? value.get<std::string>() : value.dump()});
        }
    }
    return settings;
}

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
    if (const auto version = numberAt(document, "version"); version && *version != presetFormatVersion) {
        throw InputError("format version {} is not the {} that this release reads; update Vitrine", *version,
                         presetFormatVersion);
    }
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
    const std::string text = asUtf8(readText(file));
    // Copying and printing a document recurse, so its depth is limited while it is parsed.
    std::vector<std::set<std::string>> keys;
    const auto check = [&keys](int depth, Json::parse_event_t event, const Json& parsed) {
        if (depth > limits::jsonDepth) {
            throw InputError("it is nested more than {} deep, which no preset is", limits::jsonDepth);
        }
        if (event == Json::parse_event_t::object_start) {
            keys.emplace_back();
        } else if (event == Json::parse_event_t::object_end) {
            keys.pop_back();
        } else if (event == Json::parse_event_t::key && !keys.back().insert(parsed.get<std::string>()).second) {
            throw InputError("key '{}' is given twice; remove one", parsed.get<std::string>());
        } else if (event == Json::parse_event_t::key && keys.back().size() > maxKeys) {
            throw InputError("an object has more than {} keys, which none in a preset has", maxKeys);
        }
        return true;
    };
    try {
        return presetFrom(Json::parse(text, check, true, true), file);
    } catch (const Json::exception& error) {
        const std::string_view message = error.what();
        throw FileError(file, "not valid JSON: {}", trim(message.substr(message.find(']') + 1, 200)));
    } catch (const InputError& error) {
        throw FileError(file, "{}", error.what());
    }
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
        const auto& [eye, target] = *preset.pose;
        document["camera"] = {{"eye", {eye.x, eye.y, eye.z}}, {"target", {target.x, target.y, target.z}}};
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
