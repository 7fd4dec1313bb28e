#include "scene/json_reading.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"

#include <set>

namespace vitrine::io {

Json readJson(const std::filesystem::path& file) {
    const std::string text = asUtf8(readText(file));
    // Copying and printing a document recurse, so its depth is limited while it is parsed.
    static constexpr std::size_t maxKeys = 1000; // Each is looked up among those before it.
    std::vector<std::set<std::string>> keys;
    const auto check = [&keys](int depth, Json::parse_event_t event, const Json& parsed) {
        if (depth > limits::jsonDepth) {
            throw InputError("it is nested more than {} deep", limits::jsonDepth);
        }
        if (event == Json::parse_event_t::object_start) {
            keys.emplace_back();
        } else if (event == Json::parse_event_t::object_end) {
            keys.pop_back();
        } else if (event == Json::parse_event_t::key && !keys.back().insert(parsed.get<std::string>()).second) {
            throw InputError("key '{}' is given twice; remove one", parsed.get<std::string>());
        } else if (event == Json::parse_event_t::key && keys.back().size() > maxKeys) {
            throw InputError("an object has more than {} keys", maxKeys);
        }
        return true;
    };
    try {
        return Json::parse(text, check, true, true);
    } catch (const Json::exception& error) {
        const std::string_view message = error.what();
        throw FileError(file, "not valid JSON: {}", trim(message.substr(message.find(']') + 1, 200)));
    } catch (const InputError& error) {
        throw FileError(file, "{}", error.what());
    }
}

void requireVersion(const Json& document, int version) {
    if (const auto given = numberAt(document, "version"); given && *given != version) {
        throw InputError("format version {} is not the {} that this release reads; update Vitrine", *given, version);
    }
}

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

} // namespace vitrine::io
