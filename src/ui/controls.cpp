#include "ui/controls.hpp"

#include "ui/camera_control.hpp"
#include "ui/widgets.hpp"

#include <GLFW/glfw3.h>

namespace vitrine::ui {
namespace {

void escape(Workbench& bench, const KeyPress& press) {
    Inspection& inspection = bench.session.inspection;
    const auto now = std::chrono::steady_clock::now();
    const bool armed = now < std::exchange(bench.escapeQuitsUntil, {});
    if (bench.dialog != Dialog::None) {
        bench.dialog = Dialog::None;
    } else if (ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) {
        closePopups();
    } else if (press.typing) {
        return; // ImGui leaves the field.
    } else if (inspection.shown) {
        inspection.shown.reset();
    } else if (inspection.isOpen()) {
        inspection.setOpen(false);
    } else if (armed) {
        bench.quitting = true;
    } else {
        bench.escapeQuitsUntil = now + std::chrono::seconds(4);
        bench.session.notices.inform("Press Esc again to quit");
    }
}

void handleKey(Workbench& bench, KeyPress press) {
    if (press.key == GLFW_KEY_ESCAPE || (press.key == GLFW_KEY_F1 && bench.dialog == Dialog::Help)) {
        escape(bench, press);
        return;
    }
    const bool quits = press.control && press.key == GLFW_KEY_Q;
    if ((press.typing || bench.dialog != Dialog::None) && !quits) {
        return;
    }
    press.key = press.control && press.shift && press.key == GLFW_KEY_Z ? GLFW_KEY_Y : press.key;
    // Shift is also held to fly faster, so it only counts for a key that has a command with it.
    for (const bool shift : {press.shift, false}) {
        const auto command = std::ranges::find_if(commands(), [&](const Command& one) {
            return one.press.key == press.key && one.press.control == press.control && one.press.shift == shift;
        });
        if (command != commands().end()) {
            command->run(bench);
            return;
        }
    }
}

glm::vec3 flyingDirection(GLFWwindow* window) {
    const auto axis = [window](int positive, int negative) {
        return glfwGetKey(window, positive) - glfwGetKey(window, negative);
    };
    return {axis(GLFW_KEY_D, GLFW_KEY_A), axis(GLFW_KEY_E, GLFW_KEY_Q), axis(GLFW_KEY_S, GLFW_KEY_W)};
}

} // namespace

void handleKeys(Workbench& bench, const Events& events) {
    for (const KeyPress& press : events.keys) {
        handleKey(bench, press);
    }
    if (!events.droppedFiles.empty()) {
        bench.dialog = Dialog::None;
        bench.session.openFiles(events.droppedFiles);
    }
}

void handleSteering(Workbench& bench, const gl::Window& window, float elapsedSeconds) {
    const ImGuiIO& io = ImGui::GetIO();
    SceneInstance& instance = bench.session.instance();
    const Camera& camera = instance.camera;
    const float contentSize = instance.contentInfo().bounds.diagonal();
    Steering steering;
    if (!io.WantTextInput && !io.KeyCtrl && bench.dialog == Dialog::None) {
        const float speed = contentSize * (io.KeyShift ? 0.4F : 0.08F);
        steering.move = flyingDirection(window.handle()) * speed * std::min(elapsedSeconds, 0.25F);
    }
    const Rect& pane = bench.viewport.pane();
    if (!bench.lights.update(bench.session, pane) && !bench.viewport.handleMouse(bench.session) &&
        !io.WantCaptureMouse) {
        // In heights of the view at unit distance, so that the picture keeps pace with the mouse under any lens.
        const glm::vec2 drag = fromImGui(io.MouseDelta) / pane.size().y;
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

} // namespace vitrine::ui
