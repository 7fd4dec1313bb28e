#include "ui/gui.hpp"

#include "io/build_info.hpp"
#include "io/data_paths.hpp"
#include "ui/theme.hpp"

#include <glad/gl.h>

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace vitrine::ui {
namespace {

// From the event that opens or closes a text field until ImGui says whether it wants the keyboard.
constexpr int framesToChangeFocus = 4;

constexpr int framesToAnswer = 3;

Gui& guiOf(GLFWwindow* window) {
    return *static_cast<Gui*>(glfwGetWindowUserPointer(window));
}

/// GLFW names keys by their places on a US keyboard. Ctrl+Z must be the key that says Z.
int keyAsLabelled(int key, int scancode) {
    const char* label = key >= GLFW_KEY_SPACE && key <= GLFW_KEY_WORLD_2 ? glfwGetKeyName(key, scancode) : nullptr;
    const std::string_view name = label != nullptr ? label : "";
    return name.size() == 1 && name[0] >= 'a' && name[0] <= 'z' ? GLFW_KEY_A + (name[0] - 'a') : key;
}

/// A desktop that does not say how dense its screen is would leave the text of a 4K window too small to read.
float screenScale(const gl::Window& window) {
    constexpr int tallWindow = 1800;
    return window.contentScale() == 1.0F && window.framebufferSize().height >= tallWindow ? 2.0F
                                                                                          : window.contentScale();
}

} // namespace

Gui::Gui(const gl::Window& window) : window_(window) {
    std::ignore = io::fontFile(io::FontWeight::Bold); // Fails before there is anything to undo.
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().ConfigInputTextCursorBlink = false; // An idle window draws no frames to blink in.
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
    glfwSetWindowRefreshCallback(handle, [](GLFWwindow* window) { guiOf(window).oweFrames(); });
    glfwSetFramebufferSizeCallback(handle, [](GLFWwindow* window, int, int) { guiOf(window).oweFrames(); });
    glfwSetScrollCallback(handle, [](GLFWwindow* window, double x, double y) {
        ImGui_ImplGlfw_ScrollCallback(window, x, y);
        guiOf(window).noteMouse();
    });
    glfwSetCursorEnterCallback(handle, [](GLFWwindow* window, int entered) {
        ImGui_ImplGlfw_CursorEnterCallback(window, entered);
        Gui& gui = guiOf(window);
        if (entered == GLFW_FALSE && std::ranges::count(gui.buttonsDown_, true) == 0) {
            gui.cursor_ = glm::dvec2(-1.0); // Or a tooltip would stay up at the edge.
        }
        gui.oweFrames();
    });
    glfwSetCursorPosCallback(handle, [](GLFWwindow* window, double x, double y) {
        guiOf(window).cursor_ = {x, y};
        guiOf(window).noteMouse();
    });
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
        guiOf(window).oweFrames();
    });
}

void Gui::oweFrames() {
    framesOwed_ = framesToAnswer;
}

void Gui::noteMouse() {
    oweFrames();
    lastMouse_ = glfwGetTime();
}

double Gui::secondsSinceMouse() const {
    return glfwGetTime() - lastMouse_;
}

double Gui::secondsSinceKey() const {
    return glfwGetTime() - lastKey_;
}

bool Gui::wait(double seconds) {
    const auto needsFrame = [this] { return framesOwed_ > 0 || settlingFrames_ > 0 || !queue_.empty(); };
    // A key that is held flies the camera or repeats, with no event to say so.
    const bool keyHeld = !keysDown_.empty();
    if (needsFrame() || seconds <= 0.0) {
        glfwPollEvents();
    } else {
        glfwWaitEventsTimeout(keyHeld ? std::min(seconds, 0.005) : seconds);
    }
    return needsFrame() || keyHeld;
}

// ImGui 1.86 samples input once a frame, so at a few frames a second it would miss short presses and misplace clicks.
// Events that it needs to see are therefore held back, each for a frame of its own.
std::optional<glm::dvec2> Gui::deliverEvents() {
    GLFWwindow* handle = window_.handle();
    bool typed = false;
    settlingFrames_ = std::max(settlingFrames_ - 1, 0);
    for (; !queue_.empty(); queue_.pop_front()) {
        oweFrames();
        const RawEvent event = queue_.front();
        if (event.kind == RawEvent::Kind::Button) {
            noteMouse();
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
        keysDown_.erase(key.code);
        return;
    }
    keysDown_.insert(key.code);
    lastKey_ = glfwGetTime();
    const bool typing = ImGui::GetIO().WantTextInput;
    const bool control = (key.modifiers & GLFW_MOD_CONTROL) != 0;
    const int code = control ? keyAsLabelled(key.code, key.scancode) : key.code;
    events_.keys.push_back({code, control, (key.modifiers & GLFW_MOD_SHIFT) != 0, typing});
    const bool opensField = control && (code == GLFW_KEY_F || code == GLFW_KEY_O || code == GLFW_KEY_S);
    if (code == GLFW_KEY_ESCAPE || (typing ? code == GLFW_KEY_ENTER : opensField)) {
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
    if (std::error_code ignored; std::filesystem::is_regular_file(build::codeFont, ignored)) {
        io.Fonts->AddFontFromFileTTF(std::string(build::codeFont).c_str(), std::round(14.0F * scale), nullptr,
                                     glyphs.data());
    } else {
        ImFontConfig ownFont;
        ownFont.SizePixels = 13.0F * std::max(std::round(scale), 1.0F); // It is drawn for whole multiples.
        io.Fonts->AddFontDefault(&ownFont);
    }
    if (scale_ != 0.0F) { // The first frame makes the texture by itself.
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
    }
    // Where the system scales windows itself, the layout is in its units while the glyphs keep every pixel.
    io.FontGlobalScale = 1.0F / window_.pixelRatio();
    applyTheme(scale / window_.pixelRatio());
    scale_ = scale;
}

Events Gui::beginFrame(float zoom) {
    framesOwed_ = std::max(framesOwed_ - 1, 0);
    deliveredCursor_ = deliverEvents().value_or(cursor_);
    startImGuiFrame(zoom);
    return std::exchange(events_, {});
}

void Gui::beginFrameWithoutInput(float zoom) {
    glfwPollEvents();
    startImGuiFrame(zoom);
}

void Gui::startImGuiFrame(float zoom) {
    if (const float scale = zoom * screenScale(window_); scale != scale_) {
        rescale(scale);
        oweFrames();
    }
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
}

void Gui::endFrame() {
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_.handle());
}

ImFont* Gui::boldFont() {
    return ImGui::GetIO().Fonts->Fonts[1];
}

ImFont* Gui::codeFont() {
    return ImGui::GetIO().Fonts->Fonts[2];
}

} // namespace vitrine::ui
