#pragma once

#include "ui/workbench.hpp"

/// What both a key and a button can do. Failures become notices.
namespace vitrine::ui::actions {

// `step` is 1 or -1, and lists wrap around.
void flipScene(Workbench& bench, int step);
void flipPreset(Workbench& bench, int step);
void flipMethod(Workbench& bench, int step);
void flipBuffer(Workbench& bench, int step);
void flipLayout(Workbench& bench, int step);
void stepTime(Workbench& bench, int step);

void flipBookmark(Workbench& bench, int step);
/// Of the side that is being edited.
void undoOrRedo(Workbench& bench, int step);
void zoomText(Workbench& bench, int step);

void toggleQuality(Workbench& bench);
/// Compares with the reference, or stops doing so.
void toggleReference(Workbench& bench);
/// Side A gets the user's forks, and side B the original shaders.
void compareWithOriginal(Workbench& bench);
/// Opening it stops the clock, so that there is one frame to look at.
void toggleInspector(Workbench& bench);
void addBookmark(Workbench& bench, std::string caption = {});
/// Reads them again if other content is on show, or if they have been changed.
[[nodiscard]] const std::vector<Preset>& bookmarks(Workbench& bench);

void resetCamera(Workbench& bench);
/// Writes what is on show, without the overlay, to a new file in the working directory.
void saveScreenshot(Workbench& bench);
/// To the clipboard, and to stdout.
void copyCommandLine(Workbench& bench);
void copyCommand(Workbench& bench, const std::string& command);
/// Through the bookmarks, to a new file in the working directory. Returns whether it worked.
bool saveCameraPath(Workbench& bench);

} // namespace vitrine::ui::actions
