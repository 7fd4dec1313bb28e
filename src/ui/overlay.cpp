#include "ui/overlay.hpp"

#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

enum class RailUse { None, Dragged, Clicked };

/// A strip beside a panel. Its arrow shows which way a click moves the panel's edge.
RailUse drawRail(const char* id, const Rect& place, glm::vec2 arrow, std::string_view help) {
    if (place.empty()) {
        return RailUse::None;
    }
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0.0F, 0.0F});
    const Panel panel(id, place, noScrolling);
    ImGui::PopStyleVar();
    ImGui::InvisibleButton("rail", toImGui(place.size()));
    const bool lit = ImGui::IsItemHovered() || ImGui::IsItemActive();
    if (lit) {
        ImGui::SetMouseCursor(arrow.x != 0.0F ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
    }
    tooltip(help);
    ImDrawList* canvas = ImGui::GetWindowDrawList();
    canvas->AddRectFilled(toImGui(place.min), toImGui(place.max),
                          ImGui::GetColorU32(lit ? ImGuiCol_ButtonHovered : ImGuiCol_PopupBg));
    const glm::vec2 along = em(0.2F) * arrow;
    const glm::vec2 across = em(0.45F) * glm::vec2(arrow.y, -arrow.x);
    canvas->AddTriangleFilled(toImGui(place.center() + along), toImGui(place.center() - along - across),
                              toImGui(place.center() - along + across), mutedColor);
    const bool moved = ImGui::GetIO().MouseDragMaxDistanceSqr[0] > em(0.25F) * em(0.25F);
    if (ImGui::IsItemActive() || ImGui::IsItemDeactivated()) {
        return moved
                   ? RailUse::Dragged
                   : (ImGui::IsItemDeactivated() ? RailUse::Clicked : RailUse::None); // NOLINT(*-nested-conditional-*)
    }
    return RailUse::None;
}

/// `inwards` is 1 for the left one, and -1 for the right.
void drawSidebarRail(const char* id, Layout::Sidebar& sidebar, bool folded, const Rect& rail, float inwards,
                     std::string_view what) {
    constexpr float foldsUnder = 6.0F; // Lines of text.
    const ImGuiIO& io = ImGui::GetIO();
    const RailUse use = drawRail(id, rail, {folded ? inwards : -inwards, 0.0F},
                                 fmt::format("{}: click to {}, or drag", what, folded ? "unfold" : "fold"));
    if (use == RailUse::Clicked) {
        sidebar.folded = !folded;
    } else if (use == RailUse::Dragged) {
        const float width =
            ((inwards > 0.0F ? io.MousePos.x : io.DisplaySize.x - io.MousePos.x) - (0.5F * rail.size().x)) / em(1.0F);
        sidebar.folded = width < foldsUnder;
        sidebar.width = width < foldsUnder ? sidebar.width : width;
    }
}

} // namespace

void Overlay::draw(Workbench& bench) {
    bench.panelIsWaiting = false;
    if (bench.overlayShown) {
        cost_.update(bench.session);
        drawPanels(bench);
    }
    drawMessages(bench, bench.overlayShown ? bench.regions.free : Rect{.max = fromImGui(ImGui::GetIO().DisplaySize)});
    drawDialog(bench);
}

void Overlay::drawPanels(Workbench& bench) {
    const Regions& regions = bench.regions;
    drawMenuBar(bench, cost_);
    if (!regions.left.empty()) {
        // Each scene has its own scrolling and its own folded groups.
        const Panel left(("controls of " + bench.session.instance().info().id).c_str(), regions.left,
                         ImGuiWindowFlags_AlwaysVerticalScrollbar);
        inputs_.draw(bench);
        drawParameterPanel(bench);
        if (section("Camera")) {
            camera_.draw(bench);
        }
    }
    if (!regions.right.empty()) {
        const Panel right("instruments", regions.right, ImGuiWindowFlags_AlwaysVerticalScrollbar);
        if (section("Compare")) {
            drawComparePanel(bench);
        }
        if (section("Buffers")) {
            drawBufferPanel(bench);
        }
        if (section("Cost")) {
            drawResolutionPanel(bench.session);
            cost_.draw(bench);
        }
    }
    if (!regions.tourBar.empty()) {
        const Panel tour("tour", regions.tourBar, ImGuiWindowFlags_NoScrollbar);
        drawTourBar(bench);
    }
    if (regions.slices.empty() || !bench.session.instance().contentInfo().volume) {
        slices_ = {}; // It would keep the volume in memory.
    } else {
        const Panel slices("slices", regions.slices, noScrolling);
        slices_.draw(bench);
    }
    if (regions.inspector.empty()) {
        inspector_ = {};
    } else {
        const Panel inspector("inspector", regions.inspector, noScrolling);
        inspector_.draw(bench, cost_.table());
    }
    drawSidebarRail("left rail", bench.layout.left, regions.left.empty(), regions.leftRail, 1.0F,
                    "Lesson and controls (F2)");
    drawSidebarRail("right rail", bench.layout.right, regions.right.empty(), regions.rightRail, -1.0F,
                    "Cost and buffers (F3)");
    const RailUse use =
        drawRail("inspector rail", regions.inspectorRail, {0.0F, 1.0F}, "Frame inspector (I): click to close, or drag");
    if (use == RailUse::Clicked) {
        bench.session.inspection.setOpen(false);
    } else if (const ImGuiIO& io = ImGui::GetIO(); use == RailUse::Dragged) {
        bench.layout.inspectorShare =
            1.0F - ((io.MousePos.y + (0.5F * regions.inspectorRail.size().y)) / io.DisplaySize.y);
    }
}

void Overlay::drawDialog(Workbench& bench) {
    const bool appearing = std::exchange(shownDialog_, bench.dialog) != bench.dialog;
    if (bench.dialog == Dialog::Browser) {
        browser_.draw(bench, appearing);
    } else if (bench.dialog == Dialog::Help) {
        drawHelpCard(bench, appearing);
    } else if (JobDialog::draws(bench.dialog)) {
        jobs_.draw(bench, appearing);
    } else if (bench.dialog != Dialog::None) {
        files_.draw(bench, appearing);
    }
    shownDialog_ = bench.dialog == Dialog::None ? Dialog::None : shownDialog_;
}

} // namespace vitrine::ui
