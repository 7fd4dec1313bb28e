#include "ui/controls.hpp"

#include "io/files.hpp"
#include "ui/actions.hpp"
#include "ui/camera_control.hpp"
#include "ui/widgets.hpp"

#include <GLFW/glfw3.h>

namespace vitrine::ui {
namespace {

template <void (*Action)(Workbench&)>
void plainly(Workbench& bench, int /*step*/) {
    Action(bench);
}

template <void (*Action)(Workbench&, int)>
void backwards(Workbench& bench, int step) {
    Action(bench, -step);
}

void closeTopmost(Workbench& bench, int /*step*/) {
    if (bench.dialog != Dialog::None || bench.helpShown) {
        bench.dialog = Dialog::None;
        bench.helpShown = false;
    } else if (!ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) {
        bench.quitting = true;
    }
}

glm::vec3 flyingDirection(GLFWwindow* window) {
    const auto axis = [window](int positive, int negative) {
        return glfwGetKey(window, positive) - glfwGetKey(window, negative);
    };
    return {axis(GLFW_KEY_D, GLFW_KEY_A), axis(GLFW_KEY_E, GLFW_KEY_Q), axis(GLFW_KEY_S, GLFW_KEY_W)};
}

void moveCamera(Workbench& bench, const gl::Window& window) {
    const ImGuiIO& io = ImGui::GetIO();
    SceneInstance& instance = bench.session.instance();
    const Camera& camera = instance.camera;
    const float contentSize = instance.contentInfo().bounds.diagonal();
    Steering steering;
    if (!io.WantTextInput && !io.KeyCtrl) {
        const float speed = contentSize * (io.KeyShift ? 0.4F : 0.08F);
        steering.move = flyingDirection(window.handle()) * speed * std::min(io.DeltaTime, 0.25F);
    }
    if (!bench.viewport.handleMouse(bench.session) && !io.WantCaptureMouse) {
        // In heights of the view at unit distance, so that the picture keeps pace with the mouse under any lens.
        const glm::vec2 drag = fromImGui(io.MouseDelta) / io.DisplaySize.y;
        const float viewHeight = 2.0F * camera.halfExtent(1.0F).y;
        if (ImGui::IsMouseDown(ImGuiMouseButton_Middle) || (ImGui::IsMouseDown(ImGuiMouseButton_Left) && io.KeyShift)) {
            steering.move +=
                glm::vec3(-drag.x, drag.y, 0.0F) * viewHeight * glm::distance(camera.pose.eye, camera.pose.target);
        } else if (ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
            steering.orbit = 2.5F * drag;
        } else if (ImGui::IsMouseDown(ImGuiMouseButton_Right)) {
            steering.look = 1.5F * viewHeight * drag;
        }
        steering.dolly = 0.15F * io.MouseWheel;
    }
    steer(instance.camera, steering, contentSize);
}

} // namespace

std::span<const Shortcut> shortcuts() {
    using namespace actions;
    static const std::vector<Shortcut> all{
        {GLFW_KEY_PAGE_DOWN, false, "Page Down, Up", "Next or previous scene", flipScene},
        {GLFW_KEY_PAGE_UP, false, "", "", backwards<flipScene>},
        {GLFW_KEY_RIGHT, false, "Right, Left", "Next or previous preset", flipPreset},
        {GLFW_KEY_LEFT, false, "", "", backwards<flipPreset>},
        {GLFW_KEY_M, false, "M", "Next method; with Shift, previous", flipMethod},
        {GLFW_KEY_B, false, "B", "Next buffer; with Shift, previous", flipBuffer},
        {GLFW_KEY_R, false, "R", "Compare with the reference, or stop", plainly<toggleReference>},
        {GLFW_KEY_P, false, "P", "Pin these settings as side B", plainly<pinAsSideB>},
        {GLFW_KEY_V, false, "V", "Wipe, side by side, or error map", flipLayout},
        {GLFW_KEY_X, false, "X", "Stop comparing", [](Workbench& b, int) { b.session.stopComparing(); }},
        {GLFW_KEY_Z, false, "Z", "Magnifier",
         [](Workbench& b, int) { b.viewport.magnifying = !b.viewport.magnifying; }},
        {GLFW_KEY_G, false, "G", "Dynamic resolution on or off",
         [](Workbench& b, int) { b.session.resolution.enabled = !b.session.resolution.enabled; }},
        {GLFW_KEY_T, false, "T", "Basic or high quality", plainly<toggleQuality>},
        {GLFW_KEY_SPACE, false, "Space", "Play or pause",
         [](Workbench& b, int) { b.session.playing = !b.session.playing; }},
        {GLFW_KEY_N, false, "N", "Step 1/60 s; with Shift, back", stepTime},
        {GLFW_KEY_F, false, "F", "Reset the camera", plainly<resetCamera>},
        {GLFW_KEY_F, true, "Ctrl+F", "Search the scenes",
         [](Workbench& b, int) { b.searchWanted = b.overlayShown = true; }},
        {GLFW_KEY_O, true, "Ctrl+O", "Open an input or a preset; or drop one",
         [](Workbench& b, int) { b.dialog = Dialog::OpenFile; }},
        {GLFW_KEY_S, true, "Ctrl+S", "Save a preset", [](Workbench& b, int) { b.dialog = Dialog::SavePreset; }},
        {GLFW_KEY_C, true, "Ctrl+C", "Copy this view as a command line", plainly<copyCommandLine>},
        {GLFW_KEY_F12, false, "F12", "Save a screenshot", plainly<saveScreenshot>},
        {GLFW_KEY_H, false, "H", "Hide or show the overlay",
         [](Workbench& b, int) { b.overlayShown = !b.overlayShown; }},
        {GLFW_KEY_F1, false, "F1", "This card", [](Workbench& b, int) { b.helpShown = !b.helpShown; }},
        {GLFW_KEY_ESCAPE, false, "Esc", "Close this card, or quit", closeTopmost},
        {GLFW_KEY_Q, true, "", "", [](Workbench& b, int) { b.quitting = true; }},
    };
    return all;
}

void handleInput(Workbench& bench, const Events& events, const gl::Window& window) {
    for (const KeyPress& press : events.keys) {
        for (const Shortcut& shortcut : shortcuts()) {
            if (shortcut.key == press.key && shortcut.control == press.control) {
                shortcut.run(bench, press.shift ? -1 : 1);
            }
        }
    }
    if (!events.droppedFiles.empty()) {
        bench.session.openFiles(events.droppedFiles);
    }
    moveCamera(bench, window);
}

} // namespace vitrine::ui
