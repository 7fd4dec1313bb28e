#include "app/check_plan.hpp"

#include "io/data_paths.hpp"
#include "io/files.hpp"
#include "io/read_log.hpp"
#include "scene/presets.hpp"

namespace vitrine::app {
namespace {

namespace fs = std::filesystem;

/// The presets in a folder and in the folders directly inside it.
std::vector<fs::path> presetFilesUnder(const fs::path& folder) {
    if (std::error_code ignored; !fs::is_directory(folder, ignored)) {
        throw FileError(folder, "no such folder of presets");
    }
    std::vector<fs::path> files = io::presetFilesIn(folder);
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
        std::ranges::copy(io::presetFilesIn(entry.path()), std::back_inserter(files));
    }
    std::ranges::sort(files);
    return files;
}

bool isScene(const std::string& id) {
    return std::ranges::find(allScenes(), id, &SceneInfo::id) != allScenes().end();
}

/// Even a load that fails has read some.
std::set<fs::path> filesReadFor(const ViewRequest& request) {
    const io::ReadLog log;
    try {
        std::ignore = request.open();
    } catch (const std::exception&) { // NOLINT(bugprone-empty-catch): the check itself reports it
    }
    return log.files();
}

} // namespace

CheckPlan::CheckPlan(const CheckOptions& options)
    : options_(options), goldens_(options.golden ? fs::path(*options.golden) : io::goldenDirectory()) {
    std::ignore = chosenScenes(options.scenes);
    if (options.update && options.presets && !options.golden) {
        throw InputError("--update with --presets needs --golden DIR, so that the project's goldens are left alone");
    }
    const fs::path presets = options.presets ? fs::path(*options.presets) : io::presetDirectory();
    for (const fs::path& file : presetFilesUnder(presets)) {
        // A build may hold only some of the scenes.
        const bool built = options.presets || isScene(file.parent_path().filename().string());
        if (built && file.stem() == options.preset.value_or(file.stem().string())) {
            add(file);
        }
    }
    if (cases_.empty()) {
        throw FileError(presets, "no presets{} to check there; put .json files in it, or in a folder for each scene",
                        options.preset ? " named '" + *options.preset + "'" : "");
    }
}

void CheckPlan::add(const fs::path& file) {
    CheckCase entry{.scene = fs::absolute(file).lexically_normal().parent_path().filename().string(),
                    .request = {.preset = {.name = file.stem().string(), .file = file}}};
    try {
        const Preset& preset = entry.request.preset = io::readPreset(file);
        entry.scene = preset.scene.empty() ? entry.scene : preset.scene;
        if (preset.scene.empty() && !isScene(entry.scene)) {
            throw FileError(file, "it names no \"scene\"; add one");
        }
        entry.request.scene = blamingFile(file, [&] { return &findScene(entry.scene); });
        const fs::path golden = goldens_ / entry.scene / (preset.name + ".png");
        if (std::ranges::find(cases_, golden, &CheckCase::golden) != cases_.end()) {
            throw FileError(file, "another preset of this scene has the same name; rename one");
        }
        entry.golden = golden;
    } catch (const std::exception& error) {
        entry.error = error.what();
    }
    if (!isExcluded(entry.scene)) {
        cases_.push_back(std::move(entry));
    } else {
        skipped_.push_back(file);
    }
}

/// A preset of an unknown scene is never skipped: its name may be a misspelling of one that was asked for.
bool CheckPlan::isExcluded(const std::string& scene) const {
    const std::vector<std::string>& asked = options_.scenes;
    return !asked.empty() && std::ranges::find(asked, scene) == asked.end() && isScene(scene);
}

void CheckPlan::protect(io::FileGuard& guard) const {
    for (const fs::path& file : skipped_) {
        guard.reads("--presets", file);
    }
    for (const CheckCase& entry : cases_) {
        guard.reads("--presets", entry.request.preset.file);
        if (entry.error.empty() && options_.update) {
            guard.writes("--update", entry.golden);
        } else if (entry.error.empty()) {
            guard.reads("--golden", entry.golden);
        }
    }
    // Only loading an input shows which files it names, and no golden may be written before all are known.
    std::set<fs::path> loaded;
    for (const CheckCase& entry : cases_) {
        bool isNew = false;
        for (const SlotFile& file : entry.request.preset.files()) {
            guard.reads("--presets", file.path);
            isNew = (entry.error.empty() && loaded.insert(file.path).second) || isNew;
        }
        if (isNew && guard.replacesAnything()) {
            for (const fs::path& file : filesReadFor(entry.request)) {
                guard.reads("--presets", file);
            }
        }
    }
}

bool CheckPlan::usesProjectGoldens() const {
    return io::isSameFile(goldens_, io::goldenDirectory());
}

std::vector<fs::path> CheckPlan::orphans() const {
    std::vector<fs::path> found;
    if (options_.preset || (options_.presets && usesProjectGoldens())) {
        return found;
    }
    const auto isClaimed = [this](const fs::path& file) {
        // A preset that cannot be read may be of any scene.
        return std::ranges::any_of(cases_, [&file](const CheckCase& entry) {
            return entry.error.empty() ? entry.golden == file : entry.request.preset.name == file.stem();
        });
    };
    std::error_code ignored;
    for (const fs::directory_entry& folder : fs::directory_iterator(goldens_, ignored)) {
        const std::string scene = folder.path().filename().string();
        const bool unbuilt = !isScene(scene) && fs::is_directory(io::presetDirectory() / scene, ignored);
        if (unbuilt || (!options_.scenes.empty() && std::ranges::count(options_.scenes, scene) == 0)) {
            continue;
        }
        for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
            if (io::extensionOf(entry.path()) == ".png" && !isClaimed(entry.path())) {
                found.push_back(entry.path());
            }
        }
    }
    std::ranges::sort(found);
    return found;
}

} // namespace vitrine::app
