#include "scene/last_view.hpp"

#include "io/files.hpp"
#include "scene/presets.hpp"

#include <fmt/format.h>

#include <cstdlib>

namespace vitrine::io {

std::filesystem::path lastViewFile() {
    for (const auto& [variable, below] :
         {std::pair("XDG_STATE_HOME", "vitrine"), std::pair("HOME", ".local/state/vitrine")}) {
        // The XDG specification has relative paths ignored.
        if (const char* folder = std::getenv(variable); folder != nullptr && *folder == '/') {
            return std::filesystem::path(folder) / below / "last-view.json";
        }
    }
    return {};
}

std::optional<Preset> readLastView() {
    std::error_code ignored;
    return std::filesystem::exists(lastViewFile(), ignored) ? std::optional(readPreset(lastViewFile())) : std::nullopt;
}

void writeLastView(const Preset& view) {
    if (const std::filesystem::path file = lastViewFile(); !file.empty()) {
        createDirectories(file.parent_path());
        writePreset(file, view);
    }
}

std::filesystem::path setLastViewAside() {
    std::filesystem::path aside = lastViewFile().replace_filename("unopened-view.json");
    std::error_code failure;
    for (int number = 2; std::filesystem::exists(aside, failure); ++number) {
        aside.replace_filename(fmt::format("unopened-view-{}.json", number));
    }
    std::filesystem::rename(lastViewFile(), aside, failure);
    return failure ? lastViewFile() : aside;
}

} // namespace vitrine::io
