#pragma once

#include "ui/gui.hpp"
#include "ui/workbench.hpp"

#include <span>

namespace vitrine::ui {

enum class Menu { File, Edit, Go, View, Compare };

[[nodiscard]] const char* titleOf(Menu menu);

/// Something that the window can do. The keys, the menus and the help card all come from the list of these.
struct Command {
    Menu menu = Menu::File;
    const char* title = "";
    std::string_view keyName; ///< Empty if it has no key.
    KeyPress press;
    void (*run)(Workbench& bench) = nullptr;
    bool (*isOn)(Workbench& bench) = nullptr; ///< For a switch.
};

[[nodiscard]] std::span<const Command> commands();

/// Runs commands by their keys, unless a dialog or a text field has the keyboard, and opens dropped files.
void handleKeys(Workbench& bench, const Events& events);

/// Lets the mouse and the flying keys move the lights, the wipe and the camera.
void handleSteering(Workbench& bench, const gl::Window& window, float elapsedSeconds);

} // namespace vitrine::ui
