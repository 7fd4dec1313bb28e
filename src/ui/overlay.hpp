#pragma once

#include "ui/panels.hpp"

namespace vitrine::ui {

/// Lays the panels out around the picture.
class Overlay {
public:
    void draw(Workbench& bench);

    /// What the panels leave of the screen: left, top, right and bottom.
    [[nodiscard]] static glm::vec4 freeArea(const Workbench& bench);

private:
    void drawSidebars(Workbench& bench);

    ScenePanel scenes_;
    CostPanel cost_;
    FilePanel files_;
    InputPanel inputs_;
};

} // namespace vitrine::ui
