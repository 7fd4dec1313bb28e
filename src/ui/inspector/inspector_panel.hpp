#pragma once

#include "ui/inspector/code_view.hpp"
#include "ui/inspector/texture_list.hpp"

namespace vitrine::ui {

/// Three columns: the frame's passes, the chosen one's textures, and its GLSL and uniforms.
class InspectorPanel {
public:
    void draw(Workbench& bench, const CostTable& costs);

private:
    void drawPassList(Inspection& inspection, const CostTable& costs);
    void drawTextures(Workbench& bench, const inspect::CapturedPass& pass);
    void drawPrograms(Workbench& bench, const inspect::CapturedPass& pass);

    TextureList textures_;
    CodeView code_;
    std::optional<inspect::PassKey> listed_; ///< The pass that the list was last scrolled to.
    std::size_t program_ = 0;
    bool showsUniforms_ = false;
};

} // namespace vitrine::ui
