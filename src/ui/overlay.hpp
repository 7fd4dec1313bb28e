#pragma once

#include "ui/dialogs.hpp"
#include "ui/inspector/inspector_panel.hpp"
#include "ui/job_dialog.hpp"
#include "ui/panels.hpp"
#include "ui/slices/slice_panel.hpp"

namespace vitrine::ui {

/// Puts the panels into Workbench::regions, and the dialogs over them.
class Overlay {
public:
    void draw(Workbench& bench);

private:
    void drawPanels(Workbench& bench);
    void drawDialog(Workbench& bench);

    CostPanel cost_;
    CameraPanel camera_;
    InputPanel inputs_;
    InspectorPanel inspector_;
    SlicePanel slices_;
    FileDialog files_;
    JobDialog jobs_;
    Browser browser_;
    Dialog shownDialog_ = Dialog::None;
};

} // namespace vitrine::ui
