#include "ui/gui.hpp"

#include "io/data_paths.hpp"
#include "ui/theme.hpp"

#include <glad/gl.h>

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>

#include <cmath>
#include <utility>

namespace vitrine::ui {
namespace {

// From the event that opens or closes a text field until ImGui says whether it wants the keyboard.
constexpr int framesToChangeFocus = 4;

Gui& guiOf(GLFWwindow* window) {
    return *static_cast<Gui*>(glfwGetWindowUserPointer(window));
}

} // namespace

Gui::Gui(const gl::Window& window) : window_(window) {
    std::ignore = io::fontFile(io::FontWeight::Bold); // Fails before there is anything to undo.
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplGlfw_InitForOpenGL(window.handle(), false);
    ImGui_ImplOpenGL3_Init("#version 450 core");
    listen();
}

Gui::~Gui() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

void Gui::listen() {
    using Kind = RawEvent::Kind;
    GLFWwindow* handle = window_.handle();
    glfwSetWindowUserPointer(handle, this);
    glfwGetCursorPos(handle, &cursor_.x, &cursor_.y);
    glfwSetScrollCallback(handle, ImGui_ImplGlfw_ScrollCallback);
    glfwSetCursorEnterCallback(handle, ImGui_ImplGlfw_CursorEnterCallback);
    glfwSetCursorPosCallback(handle, [](GLFWwindow* window, double x, double y) { guiOf(window).cursor_ = {x, y}; });
    glfwSetKeyCallback(handle, [](GLFWwindow* window, int key, int scancode, int action, int modifiers) {
        if (action != GLFW_REPEAT && key != GLFW_KEY_UNKNOWN) {
            guiOf(window).queue_.push_back({Kind::Key, key, scancode, action, modifiers});
        }
    });
    glfwSetCharCallback(handle, [](GLFWwindow* window, unsigned character) {
        guiOf(window).queue_.push_back({Kind::Character, static_cast<int>(character)});
    });
    glfwSetMouseButtonCallback(handle, [](GLFWwindow* window, int button, int action, int modifiers) {
        guiOf(window).queue_.push_back({Kind::Button, button, 0, action, modifiers, guiOf(window).cursor_});
    });
    glfwSetDropCallback(handle, [](GLFWwindow* window, int count, const char** paths) {
        guiOf(window).events_.droppedFiles.assign(paths, paths + count);
    });
}

// ImGui 1.86 samples input once a frame, so at a few frames a second it would miss short presses and misplace clicks.
// Events that it needs to see are therefore held back, each for a frame of its own.
std::optional<glm::dvec2> Gui::deliverEvents() {
    GLFWwindow* handle = window_.handle();
    bool typed = false;
    settlingFrames_ = std::max(settlingFrames_ - 1, 0);
    for (; !queue_.empty(); queue_.pop_front()) {
        const RawEvent event = queue_.front();
        if (event.kind == RawEvent::Kind::Button) {
            // The mouse arrives a frame before its button changes, or a drag would begin with a jump or lose its end.
            if (event.cursor != deliveredCursor_) {
                return event.cursor;
            }
            buttonsDown_.at(static_cast<std::size_t>(event.code)) = event.action == GLFW_PRESS;
            settlingFrames_ = framesToChangeFocus;
            queue_.pop_front();
            return event.cursor;
        }
        if (settlingFrames_ > 0 && (event.kind == RawEvent::Kind::Character || event.action == GLFW_PRESS)) {
            break;
        }
        if (event.kind == RawEvent::Kind::Character) {
            ImGui_ImplGlfw_CharCallback(handle, static_cast<unsigned>(event.code));
            typed = true;
            continue;
        }
        const bool editing = isEditingKey(event);
        if (editing && typed) {
            break;
        }
        deliverKey(event);
        if (editing) {
            queue_.pop_front();
            break;
        }
    }
    return std::nullopt;
}

bool Gui::isEditingKey(const RawEvent& key) {
    const bool special = (key.code >= GLFW_KEY_ESCAPE && key.code <= GLFW_KEY_END) || key.code == GLFW_KEY_KP_ENTER;
    return key.action == GLFW_PRESS && (special || (key.modifiers & GLFW_MOD_CONTROL) != 0);
}

void Gui::deliverKey(const RawEvent& key) {
    ImGui_ImplGlfw_KeyCallback(window_.handle(), key.code, key.scancode, key.action, key.modifiers);
    if (key.action != GLFW_PRESS) {
        return;
    }
    const bool typing = ImGui::GetIO().WantTextInput;
    const bool control = (key.modifiers & GLFW_MOD_CONTROL) != 0;
    // A text field takes every other key, Ctrl+C among them.
    if (!typing || (control && key.code == GLFW_KEY_Q)) {
        events_.keys.push_back({key.code, control, (key.modifiers & GLFW_MOD_SHIFT) != 0});
    }
    const bool opensField = control && (key.code == GLFW_KEY_F || key.code == GLFW_KEY_O || key.code == GLFW_KEY_S);
    if (typing ? key.code == GLFW_KEY_ENTER || key.code == GLFW_KEY_ESCAPE : opensField) {
        settlingFrames_ = framesToChangeFocus;
    }
}

void Gui::rescale(float scale) {
    // Latin, Greek, Cyrillic, punctuation and arrows.
    static constexpr std::array<ImWchar, 9> glyphs{0x20, 0x17F, 0x370, 0x4FF, 0x2010, 0x2026, 0x2190, 0x21BB, 0};
    ImGuiIO& io = ImGui::GetIO();
    io.Fonts->Clear();
    for (const io::FontWeight weight : {io::FontWeight::Regular, io::FontWeight::Bold}) {
        io.Fonts->AddFontFromFileTTF(io::fontFile(weight).c_str(), std::round(16.0F * scale), nullptr, glyphs.data());
    }
    ImGui_ImplOpenGL3_DestroyDeviceObjects();
    ImGui_ImplOpenGL3_CreateDeviceObjects();
    // Where the system scales windows itself, the layout is in its units while the glyphs keep every pixel.
    io.FontGlobalScale = 1.0F / window_.pixelRatio();
    applyTheme(scale / window_.pixelRatio());
    scale_ = scale;
}

Events Gui::beginFrame() {
    glfwPollEvents();
    if (window_.contentScale() != scale_) {
        rescale(window_.contentScale());
    }
    deliveredCursor_ = deliverEvents().value_or(cursor_);
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    const glm::vec2 mouse(deliveredCursor_);
#if IMGUI_VERSION_NUM >= 18700
    ImGui::GetIO().AddMousePosEvent(mouse.x, mouse.y);
    for (int button = 0; button < ImGuiMouseButton_COUNT; ++button) {
        ImGui::GetIO().AddMouseButtonEvent(button, buttonsDown_.at(static_cast<std::size_t>(button)));
    }
#else
    ImGui::GetIO().MousePos = {mouse.x, mouse.y};
    std::copy_n(buttonsDown_.begin(), ImGuiMouseButton_COUNT, std::begin(ImGui::GetIO().MouseDown));
#endif
    ImGui::NewFrame();
    return std::exchange(events_, {});
}

void Gui::endFrame() {
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_.handle());
}

ImFont* Gui::boldFont() {
    return ImGui::GetIO().Fonts->Fonts[1];
}

} // namespace vitrine::ui
