#include "ui/bookmarks.hpp"

#include "io/data_paths.hpp"
#include "io/file_guard.hpp"
#include "io/files.hpp"
#include "scene/presets.hpp"

namespace vitrine::ui {
namespace {

std::filesystem::path bookmarkFolder() {
    return io::userDataDirectory().empty() ? std::filesystem::path() : io::userDataDirectory() / "bookmarks";
}

} // namespace

std::vector<Preset> bookmarksFor(const SceneInstance& instance, Notices& notices) {
    const Input shown = instance.geometry();
    std::vector<Preset> bookmarks;
    for (const std::filesystem::path& file : io::presetFilesIn(bookmarkFolder())) {
        notices.attempt([&] {
            Preset bookmark = io::readPreset(file);
            const bool fits = shown ? bookmark.input && io::isSameFile(*bookmark.input, *shown)
                                    : !bookmark.input && bookmark.scene == instance.info().id;
            if (fits && bookmark.pose) {
                bookmarks.push_back(std::move(bookmark));
            }
        });
    }
    std::ranges::stable_sort(bookmarks, {}, &Preset::order);
    return bookmarks;
}

void addBookmark(const SceneInstance& instance, std::string caption) {
    if (bookmarkFolder().empty()) {
        throw InputError("there is no folder to keep bookmarks in; set HOME or XDG_DATA_HOME");
    }
    Notices reportedElsewhere;
    const std::vector<Preset> others = bookmarksFor(instance, reportedElsewhere);
    const int order = others.empty() ? 1 : others.back().order + 1;
    std::filesystem::path file;
    for (int number = 1; file.empty() || std::filesystem::exists(file); ++number) {
        file = bookmarkFolder() / fmt::format("{}-{}.json", instance.info().id, number);
    }
    io::createDirectories(bookmarkFolder());
    io::writePreset(file, {.scene = instance.info().id,
                           .caption = caption.empty() ? fmt::format("View {}", order) : std::move(caption),
                           .order = order,
                           .input = instance.geometry(),
                           .pose = instance.pose(),
                           .fovDegrees = instance.camera.fovDegrees});
}

CameraPath pathThrough(std::span<const Preset> bookmarks) {
    if (bookmarks.size() < 2) {
        throw InputError("a camera path takes two bookmarks at least; Ctrl+B makes one");
    }
    CameraPath path;
    for (const Preset& bookmark : bookmarks) {
        path.keys.push_back({bookmark.pose.value(), bookmark.fovDegrees,
                             CameraPath::secondsBetweenKeys * static_cast<double>(path.keys.size())});
    }
    return path;
}

void removeBookmark(const Preset& bookmark) {
    if (std::error_code error; !std::filesystem::remove(bookmark.file, error) && error) {
        throw FileError(bookmark.file, "cannot remove it: {}", error.message());
    }
}

void goToBookmark(const Preset& bookmark, SceneInstance& instance) {
    instance.camera = {bookmark.pose.value().relativeTo(instance.contentInfo().origin),
                       bookmark.fovDegrees.value_or(instance.camera.fovDegrees)};
}

} // namespace vitrine::ui
