#include "ui/actions.hpp"
#include "ui/bookmarks.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

void drawPose(Session& session) {
    SceneInstance& instance = session.instance();
    FilePose pose = instance.pose();
    const float size = instance.contentInfo().bounds.diagonal();
    const std::string format =
        fmt::format("%.{}f", std::clamp(4 - static_cast<int>(std::ceil(std::log10(std::max(size, 1e-9F)))), 0, 12));
    bool changed = false;
    for (const auto& [label, point] : {std::pair("Eye", &pose.eye), std::pair("Target", &pose.target)}) {
        ImGui::PushID(label);
        ImGui::AlignTextToFramePadding();
        text(label);
        ImGui::SameLine(em(4.0F));
        ImGui::SetNextItemWidth(-1.0F);
        changed |= ImGui::DragScalarN("##point", ImGuiDataType_Double, &point->x, 3, 0.002F * size, nullptr, nullptr,
                                      format.c_str(), ImGuiSliderFlags_NoRoundToFormat);
        tooltip("In the file's own coordinates. Drag, or double-click to type", "--camera EX,EY,EZ,TX,TY,TZ");
        ImGui::PopID();
    }
    if (changed) {
        session.notices.attempt(
            [&] { instance.camera.pose = checkedPose(pose).relativeTo(instance.contentInfo().origin); });
    }
}

} // namespace

void CameraPanel::draw(Workbench& bench) {
    Session& session = bench.session;
    drawPose(session);
    ImGui::SetNextItemWidth(rowLabel("Field of view", 0, "Vertical, in degrees", "--fov DEGREES"));
    float& fov = session.instance().camera.fovDegrees;
    slider("##fov", fov, {10.0F, 120.0F}, "%.0f");
    fov = std::clamp(fov, fovRange.min, fovRange.max);

    for (std::size_t index = 0; const Preset& bookmark : actions::bookmarks(bench)) {
        ImGui::PushID(bookmark.file.string().c_str());
        if (toggleButton("x", false, "Remove this bookmark")) {
            session.notices.attempt([&] { removeBookmark(bookmark); });
            bench.bookmarksGeneration = 0;
        }
        ImGui::SameLine();
        ImGui::AlignTextToFramePadding();
        if (listedChoice(index++, bookmark.caption, bookmark.pose == session.instance().pose())) {
            session.notices.attempt([&] { goToBookmark(bookmark, session.instance()); });
        }
        tooltip("Go there; K goes to the next", "--preset " + bookmark.file.string());
        ImGui::PopID();
    }
    const bool named = textField("##bookmark", "A name for this view", bookmarkName_, 0, -em(5.6F));
    ImGui::SameLine();
    if (toggleButton("Bookmark", false, "Keep this camera (Ctrl+B)") || named) {
        actions::addBookmark(bench, std::exchange(bookmarkName_, {}));
    }
}

} // namespace vitrine::ui
