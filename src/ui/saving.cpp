#include "ui/saving.hpp"

#include "io/file_guard.hpp"
#include "io/model/mesh_writer.hpp"
#include "scene/presets.hpp"

namespace vitrine::ui {
namespace {

bool isOwnPresetFile(const Session& session, const std::filesystem::path& file) {
    return !session.preset().file.empty() && io::isSameFile(session.preset().file, file);
}

} // namespace

void requireSavable(Session& session, Saved what, const std::filesystem::path& file) {
    if (what == Saved::Preset && isOwnPresetFile(session, file)) {
        return;
    }
    io::FileGuard guard;
    for (const std::filesystem::path& source : session.instance().sources()) {
        guard.reads("the input", source);
    }
    if (!session.preset().file.empty()) {
        guard.reads("the preset", session.preset().file);
    }
    guard.writes(what == Saved::Preset ? "Save preset" : "Export mesh", file);
}

void savePreset(Session& session, const std::filesystem::path& file, const std::string& caption) {
    requireSavable(session, Saved::Preset, file);
    Preset preset = session.instance().snapshot();
    preset.caption = caption;
    if (isOwnPresetFile(session, file)) {
        preset.caption = caption.empty() ? session.preset().caption : caption;
        preset.order = session.preset().order;
        preset.buffer = session.preset().buffer;
    }
    io::writePreset(file, preset);
}

void saveMesh(Session& session, const std::filesystem::path& file) {
    requireSavable(session, Saved::Mesh, file);
    io::writeMesh(file, session.instance().exportMesh(), session.instance().contentInfo().origin);
}

} // namespace vitrine::ui
