#include "scene/last_view.hpp"

#include "io/data_paths.hpp"
#include "io/files.hpp"
#include "scene/presets.hpp"

#include <fmt/format.h>

namespace vitrine::io {

std::filesystem::path lastViewFile() {
    return userStateDirectory().empty() ? std::filesystem::path() : userStateDirectory() / "last-view.json";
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
