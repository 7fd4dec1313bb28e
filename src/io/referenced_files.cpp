#include "io/referenced_files.hpp"

#include "core/error.hpp"
#include "core/text.hpp"
#include "io/encoding.hpp"

#include <algorithm>
#include <climits>

namespace vitrine::io {
namespace {

std::filesystem::path findIgnoringCase(std::filesystem::path found, const std::filesystem::path& name) {
    std::error_code ignored;
    for (const std::filesystem::path& step : name) {
        std::filesystem::path next = found / step;
        if (!std::filesystem::exists(next, ignored)) {
            for (const auto& entry : std::filesystem::directory_iterator(found.empty() ? "." : found, ignored)) {
                if (toLower(entry.path().filename().string()) == toLower(step.string())) {
                    next = entry.path();
                }
            }
        }
        found = next;
        if (!std::filesystem::exists(found, ignored)) {
            break;
        }
    }
    return std::filesystem::is_regular_file(found, ignored) ? found : std::filesystem::path();
}

std::filesystem::path findUnderAnyPrefix(const std::filesystem::path& folder, std::string name) {
    std::ranges::replace(name, '\\', '/');
    // The whole name first, then without its leading folders, one at a time.
    for (std::string_view rest = name;; rest.remove_prefix(rest.find('/') + 1)) {
        std::filesystem::path found = findIgnoringCase(folder, rest);
        if (!found.empty() || rest.find('/') == std::string_view::npos) {
            return found;
        }
    }
}

} // namespace

std::filesystem::path findReferencedFile(const std::filesystem::path& folder, std::string_view name) {
    name = trim(name);
    if (name.size() > 1 && name.front() == '"' && name.back() == '"') {
        name = name.substr(1, name.size() - 2);
    }
    if (name.size() > PATH_MAX) {
        return {};
    }
    std::filesystem::path found = findUnderAnyPrefix(folder, std::string(name));
    for (const std::string& reading : legacyReadings(name)) {
        found = found.empty() ? findUnderAnyPrefix(folder, reading) : found;
    }
    return found;
}

std::filesystem::path requireReferencedFile(const std::filesystem::path& folder, std::string_view name) {
    std::filesystem::path found = findReferencedFile(folder, name);
    if (found.empty()) {
        throw InputError("'{}' is missing; put it beside the file that names it", asUtf8(trim(name).substr(0, 300)));
    }
    return found;
}

} // namespace vitrine::io
