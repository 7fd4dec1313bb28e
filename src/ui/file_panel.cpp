#include "io/files.hpp"
#include "ui/actions.hpp"
#include "ui/panels.hpp"
#include "ui/saving.hpp"
#include "ui/widgets.hpp"

#include <set>

namespace vitrine::ui {

namespace fs = std::filesystem;

void FilePanel::drawButtons(Workbench& bench) {
    if (toggleButton("Open", false, "Your own model, scan, panorama or preset (Ctrl+O). Or drop one.")) {
        bench.dialog = Dialog::OpenFile;
    }
    ImGui::SameLine();
    if (toggleButton("Save preset", false, "Settings, camera, time and input (Ctrl+S)")) {
        bench.dialog = Dialog::SavePreset;
    }
    ImGui::SameLine();
    if (toggleButton("Screenshot", false, "The picture alone, into the working directory (F12)")) {
        actions::saveScreenshot(bench);
    }
    if (toggleButton("Copy as command line", false, "The command that renders exactly this view (Ctrl+C)")) {
        actions::copyCommandLine(bench);
    }
    ImGui::SameLine();
    if (toggleButton("Help", bench.helpShown, "Keys and mouse (F1)")) {
        bench.helpShown = !bench.helpShown;
    }
    if (toggleButton("Export mesh", false, "The scene's geometry as .obj, .ply or .stl, in the input's units")) {
        bench.dialog = Dialog::ExportMesh;
    }
}

void FilePanel::drawDialog(Workbench& bench) {
    const bool appearing = std::exchange(shown_, bench.dialog) != bench.dialog;
    if (bench.dialog == Dialog::None) {
        return;
    }
    const bool saving = bench.dialog != Dialog::OpenFile;
    const bool captioned = bench.dialog == Dialog::SavePreset;
    const char* extension = captioned ? ".json" : ".ply";
    const char* saveTitle = captioned ? "Save preset" : "Export mesh, as .obj, .ply or .stl";
    if (appearing) {
        std::error_code ignored;
        const fs::path folder = path_.empty() ? fs::current_path(ignored) : fs::path(path_).parent_path();
        path_ = (folder / (saving ? bench.session.instance().info().id + extension : "")).string();
        mayReplace_.clear();
        ImGui::SetNextWindowFocus();
    }
    const Panel panel("dialog", 0.5F * fromImGui(ImGui::GetIO().DisplaySize), {0.5F, 0.5F},
                      {em(32.0F), em(captioned ? 22.0F : 20.2F)});
    boldText(saving ? saveTitle : "Open an input or a preset");
    if (appearing) {
        ImGui::SetKeyboardFocusHere();
    }
    bool confirmed = textField("##path", "File", path_);
    drawFolder();
    if (captioned) {
        confirmed |= textField("##caption", "Caption", caption_);
    }
    const char* saveLabel = mayReplace_ == path_ ? "Replace" : "Save";
    confirmed |= ImGui::Button(saving ? saveLabel : "Open");
    ImGui::SameLine();
    bool finished = ImGui::Button("Cancel");
    if (std::error_code ignored; confirmed && fs::is_directory(path_, ignored)) {
        path_ = (fs::path(path_) / "").string();
    } else if (confirmed && saving) {
        finished = save(bench.session);
    } else if (confirmed) {
        bench.session.openFile(path_);
        finished = true;
    }
    bench.dialog = finished ? Dialog::None : bench.dialog;
}

void FilePanel::drawFolder() {
    constexpr std::size_t maxEntries = 2000;
    const fs::path folder = fs::path(path_).has_parent_path() ? fs::path(path_).parent_path() : ".";
    std::set<std::pair<bool, std::string>> entries{{false, "../"}}; // Folders first.
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != end(entry) && entries.size() < maxEntries;
         entry.increment(error)) {
        std::error_code ignored;
        const bool isFile = !entry->is_directory(ignored);
        if (const std::string name = entry->path().filename().string(); !name.starts_with('.')) {
            entries.emplace(isFile, isFile ? name : name + "/");
        }
    }
    ImGui::BeginChild("folder", {0.0F, em(14.0F)});
    for (const auto& [isFile, name] : entries) {
        if (ImGui::Selectable(name.c_str(), fs::path(path_).filename() == name)) {
            path_ = (folder / name).lexically_normal().string();
        }
    }
    ImGui::EndChild();
}

bool FilePanel::save(Session& session) {
    const bool exporting = shown_ == Dialog::ExportMesh;
    path_ += exporting || io::extensionOf(path_) == ".json" ? "" : ".json";
    if (!session.notices.attempt([&] { requireSavable(session, exporting ? Saved::Mesh : Saved::Preset, path_); })) {
        return false;
    }
    if (std::error_code ignored; fs::exists(path_, ignored) && std::exchange(mayReplace_, path_) != path_) {
        session.notices.warn(path_ + " exists; press Replace to write over it");
        return false;
    }
    return session.notices.attempt([&] {
        if (exporting) {
            saveMesh(session, path_);
        } else {
            savePreset(session, path_, caption_);
        }
        session.notices.inform("Saved " + path_);
    });
}

} // namespace vitrine::ui
