#include "ui/actions.hpp"
#include "ui/controls.hpp"

#include <GLFW/glfw3.h>

namespace vitrine::ui {
namespace {

template <void (*Action)(Workbench&, int), int Step>
void stepping(Workbench& bench) {
    Action(bench, Step);
}

template <Dialog Opened>
void opening(Workbench& bench) {
    bench.dialog = Opened;
}

void stepPass(Workbench& bench, int step) {
    bench.session.inspection.stepPass(step);
}

constexpr KeyPress plainKey(int key) {
    return {.key = key};
}

constexpr KeyPress shiftKey(int key) {
    return {.key = key, .shift = true};
}

constexpr KeyPress controlKey(int key) {
    return {.key = key, .control = true};
}

} // namespace

const char* titleOf(Menu menu) {
    constexpr std::array titles{"File", "Edit", "Go", "View", "Compare"};
    return titles.at(static_cast<std::size_t>(menu));
}

std::span<const Command> commands() {
    using namespace actions;
    using enum Menu;
    using B = Workbench&;
    static const std::vector<Command> all{
        {File, "Open a file or a preset", "Ctrl+O", controlKey(GLFW_KEY_O), opening<Dialog::OpenFile>},
        {File, "Save a preset", "Ctrl+S", controlKey(GLFW_KEY_S), opening<Dialog::SavePreset>},
        {File, "Export the mesh", "", {}, opening<Dialog::ExportMesh>},
        {File, "Save a screenshot", "F12", plainKey(GLFW_KEY_F12), saveScreenshot},
        {File,
         "Bookmarks as a camera path",
         "Ctrl+Shift+B",
         {.key = GLFW_KEY_B, .control = true, .shift = true},
         [](B b) { saveCameraPath(b); }},
        {File, "Record frames or a video", "Ctrl+R", controlKey(GLFW_KEY_R), opening<Dialog::Record>},
        {File, "Copy as a command line", "Ctrl+C", controlKey(GLFW_KEY_C), copyCommandLine},
        {File, "Quit", "Ctrl+Q", controlKey(GLFW_KEY_Q), [](B b) { b.quitting = true; }},

        {Edit, "Undo", "Ctrl+Z", controlKey(GLFW_KEY_Z), stepping<undoOrRedo, -1>},
        {Edit, "Redo", "Ctrl+Y", controlKey(GLFW_KEY_Y), stepping<undoOrRedo, 1>},
        {Edit, "Drag the lights", "L", plainKey(GLFW_KEY_L), [](B b) { b.lights.shown = !b.lights.shown; },
         [](B b) { return b.lights.shown; }},
        {Edit, "Reset the camera", "F", plainKey(GLFW_KEY_F), resetCamera},
        {Edit, "Bookmark this view", "Ctrl+B", controlKey(GLFW_KEY_B), [](B b) { actions::addBookmark(b); }},

        {Go, "Browse and search", "Ctrl+F", controlKey(GLFW_KEY_F), opening<Dialog::Browser>},
        {Go, "Next scene", "Page Down", plainKey(GLFW_KEY_PAGE_DOWN), stepping<flipScene, 1>},
        {Go, "Previous scene", "Page Up", plainKey(GLFW_KEY_PAGE_UP), stepping<flipScene, -1>},
        {Go, "Next step of the tour", "Right", plainKey(GLFW_KEY_RIGHT), stepping<flipPreset, 1>},
        {Go, "Previous step", "Left", plainKey(GLFW_KEY_LEFT), stepping<flipPreset, -1>},
        {Go, "Next method", "M", plainKey(GLFW_KEY_M), stepping<flipMethod, 1>},
        {Go, "Previous method", "Shift+M", shiftKey(GLFW_KEY_M), stepping<flipMethod, -1>},
        {Go, "Next buffer", "B", plainKey(GLFW_KEY_B), stepping<flipBuffer, 1>},
        {Go, "Previous buffer", "Shift+B", shiftKey(GLFW_KEY_B), stepping<flipBuffer, -1>},
        {Go, "Next bookmark", "K", plainKey(GLFW_KEY_K), stepping<flipBookmark, 1>},
        {Go, "Play or pause", "Space", plainKey(GLFW_KEY_SPACE), [](B b) { b.session.playing = !b.session.playing; }},
        {Go, "Step 1/60 s", "N", plainKey(GLFW_KEY_N), stepping<stepTime, 1>},
        {Go, "Step back", "Shift+N", shiftKey(GLFW_KEY_N), stepping<stepTime, -1>},

        {View, "Frame inspector", "I", plainKey(GLFW_KEY_I), toggleInspector,
         [](B b) { return b.session.inspection.isOpen(); }},
        {View, "Next pass", "Down", plainKey(GLFW_KEY_DOWN), stepping<stepPass, 1>},
        {View, "Previous pass", "Up", plainKey(GLFW_KEY_UP), stepping<stepPass, -1>},
        {View, "Magnifier", "Z", plainKey(GLFW_KEY_Z), [](B b) { b.viewport.magnifying = !b.viewport.magnifying; },
         [](B b) { return b.viewport.magnifying; }},
        {View, "High quality", "T", plainKey(GLFW_KEY_T), toggleQuality,
         [](B b) { return b.session.instance().quality().level == Quality::High; }},
        {View, "Dynamic resolution", "G", plainKey(GLFW_KEY_G),
         [](B b) { b.session.resolution.enabled = !b.session.resolution.enabled; },
         [](B b) { return b.session.resolution.enabled; }},
        {View, "Lesson and controls", "F2", plainKey(GLFW_KEY_F2),
         [](B b) { b.layout.left.folded = !b.regions.left.empty(); }, [](B b) { return !b.regions.left.empty(); }},
        {View, "Cost and buffers", "F3", plainKey(GLFW_KEY_F3),
         [](B b) { b.layout.right.folded = !b.regions.right.empty(); }, [](B b) { return !b.regions.right.empty(); }},
        {View, "Slices of a volume", "F4", plainKey(GLFW_KEY_F4), [](B b) { b.slicesShown = !b.slicesShown; },
         [](B b) { return b.slicesShown; }},
        {View, "The picture alone", "H", plainKey(GLFW_KEY_H), [](B b) { b.overlayShown = !b.overlayShown; }},
        {View, "Larger text", "Ctrl+=", controlKey(GLFW_KEY_EQUAL), stepping<zoomText, 1>},
        {View, "Smaller text", "Ctrl+-", controlKey(GLFW_KEY_MINUS), stepping<zoomText, -1>},
        {View, "Reset the layout", "", {}, [](B b) { b.layout = {}; }},
        {View, "Keys and mouse", "F1", plainKey(GLFW_KEY_F1), opening<Dialog::Help>},

        {Compare, "With the reference", "R", plainKey(GLFW_KEY_R), toggleReference},
        {Compare, "Pin this as side B", "P", plainKey(GLFW_KEY_P), [](B b) { b.session.pinAsSideB(); }},
        {Compare, "Freeze this as side B", "Shift+P", shiftKey(GLFW_KEY_P), [](B b) { b.session.freezeAsSideB(); }},
        {Compare, "Image or preset as side B", "Ctrl+I", controlKey(GLFW_KEY_I), opening<Dialog::OpenSideB>},
        {Compare, "A second image as side A", "Ctrl+D", controlKey(GLFW_KEY_D), opening<Dialog::OpenSideA>},
        {Compare, "Forks with originals", "O", plainKey(GLFW_KEY_O), compareWithOriginal},
        {Compare, "Wipe, split, error or FLIP", "V", plainKey(GLFW_KEY_V), stepping<flipLayout, 1>},
        {Compare, "Stop comparing", "X", plainKey(GLFW_KEY_X), [](B b) { b.session.stopComparing(); }},
        {Compare, "Study cost against error", "Ctrl+T", controlKey(GLFW_KEY_T), opening<Dialog::Study>},
        {Compare, "Measure flicker", "Ctrl+M", controlKey(GLFW_KEY_M), opening<Dialog::Flicker>},
    };
    return all;
}

} // namespace vitrine::ui
