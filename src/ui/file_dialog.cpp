#include "io/files.hpp"
#include "ui/dialogs.hpp"
#include "ui/widgets.hpp"

#include <set>

namespace vitrine::ui {

namespace fs = std::filesystem;

namespace {

const char* titleOf(Dialog dialog) {
    switch (dialog) {
    case Dialog::SavePreset:
        return "Save preset";
    case Dialog::ExportMesh:
        return "Export mesh, as .obj, .ply or .stl";
    case Dialog::OpenSideA:
        return "Open an image as side A, in the scene's place";
    case Dialog::OpenSideB:
        return "Open an image or a preset as side B";
    default:
        return "Open an input or a preset";
    }
}

void openFor(Dialog dialog, Session& session, const fs::path& file) {
    if (dialog == Dialog::OpenSideA) {
        session.showAsSideA(file);
    } else if (dialog == Dialog::OpenSideB) {
        session.compareWithFile(file);
    } else {
        session.openFile(file);
    }
}

} // namespace

void FileDialog::draw(Workbench& bench, bool appearing) {
    const bool saving = bench.dialog == Dialog::SavePreset || bench.dialog == Dialog::ExportMesh;
    const bool captioned = bench.dialog == Dialog::SavePreset;
    const char* extension = captioned ? ".json" : ".ply";
    if (appearing) {
        std::error_code ignored;
        const fs::path last = fs::path(path_).parent_path();
        path_ = ((fs::is_directory(last, ignored) ? last : fs::current_path(ignored)) /
                 (saving ? bench.session.instance().info().id + extension : ""))
                    .string();
        mayReplace_.clear();
        problem_.clear();
        focusPath_ = true;
    }
    const Modal modal({em(34.0F), em(26.0F)}, appearing);
    boldText(titleOf(bench.dialog));
    // ImGui keeps a field's last selection, so each time it is given the keyboard it is a new field.
    if (std::exchange(focusPath_, false)) {
        ++fieldNumber_;
        ImGui::SetKeyboardFocusHere();
    }
    bool confirmed = textField(fmt::format("##path{}", fieldNumber_).c_str(), "File", path_);
    drawFolder(captioned ? 7.4F : 5.7F);
    if (captioned) {
        confirmed |= textField("##caption", "Caption", caption_, ImGuiInputTextFlags_AutoSelectAll);
    }
    const char* saveLabel = mayReplace_ == path_ ? "Replace" : "Save";
    confirmed |= ImGui::Button(saving ? saveLabel : "Open");
    ImGui::SameLine();
    bool finished = ImGui::Button("Cancel");
    if (std::error_code ignored; bench.dialog == Dialog::OpenFile && fs::is_directory(path_, ignored)) {
        ImGui::SameLine();
        if (ImGui::Button("Open this folder as DICOM")) {
            bench.session.openFile(path_);
            finished = true;
        }
    }
    wrappedText(problem_, errorColor);
    if (std::error_code ignored; confirmed && fs::is_directory(path_, ignored)) {
        path_ = (fs::path(path_) / "").string();
    } else if (confirmed && saving) {
        finished = save(bench.session, captioned ? Saved::Preset : Saved::Mesh);
        problem_ = bench.session.notices.current().back().text;
    } else if (confirmed) {
        openFor(bench.dialog, bench.session, path_);
        finished = true;
    }
    focusPath_ = confirmed;
    bench.dialog = finished ? Dialog::None : bench.dialog;
}

void FileDialog::drawFolder(float linesBelow) {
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
    ImGui::BeginChild("folder", {0.0F, -em(linesBelow)});
    for (std::size_t index = 0; const auto& [isFile, name] : entries) {
        if (listedChoice(index++, name, fs::path(path_).filename() == name)) {
            path_ = (folder / name).lexically_normal().string();
        }
    }
    ImGui::EndChild();
}

bool FileDialog::save(Session& session, Saved what) {
    const bool exporting = what == Saved::Mesh;
    path_ += exporting || io::extensionOf(path_) == ".json" ? "" : ".json";
    if (!session.notices.attempt([&] { requireSavable(session, what, path_); })) {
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
