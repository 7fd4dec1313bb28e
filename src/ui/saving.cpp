#include "ui/saving.hpp"

#include "io/file_guard.hpp"
#include "io/model/mesh_writer.hpp"
#include "scene/presets.hpp"

namespace vitrine::ui {
namespace {

bool isOwnPresetFile(const Session& session, const std::filesystem::path& file) {
    return !session.preset().file.empty() && io::isSameFile(session.preset().file, file);
}

/// Where a scene can export either its frame's triangles or all of its content, and the user has not said which.
Mesh wholeMeshOf(SceneInstance& instance) {
    if (!instance.parameters().has("export") || !instance.parameters()["export"].isDefault() ||
        std::ranges::count(instance.parameters()["export"].options(), "whole", &Option::name) == 0) {
        return instance.exportMesh();
    }
    Parameter& choice = instance.parameters()["export"];
    choice.assign(std::string("whole"));
    try {
        Mesh mesh = instance.exportMesh();
        choice.reset();
        return mesh;
    } catch (...) {
        choice.reset();
        throw;
    }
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
    SceneInstance& instance = session.instance();
    const Mesh mesh = wholeMeshOf(instance);
    io::writeMesh(file, mesh, instance.contentInfo().origin);
    if (const std::string warning = instance.scene().exportWarning(mesh); !warning.empty()) {
        session.notices.warn(warning);
    }
}

} // namespace vitrine::ui
