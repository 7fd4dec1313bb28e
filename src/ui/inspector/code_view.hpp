#pragma once

#include "ui/inspector/glsl_highlighting.hpp"
#include "ui/workbench.hpp"

namespace vitrine::ui {

/// A program's files, with the buttons that open and fork them.
class CodeView {
public:
    void draw(Workbench& bench, const gl::ProgramRecipe& recipe);

private:
    void read(const gl::ShaderFiles& files, const gl::ProgramRecipe& recipe);
    void drawButtons(Workbench& bench);
    void drawLines() const;

    /// What the text was read for.
    std::tuple<std::vector<std::string>, std::filesystem::path, const gl::ShaderFiles*, int> read_;
    std::vector<std::filesystem::path> names_; ///< Each stage, and then what they include.
    std::filesystem::path name_;
    std::filesystem::path file_;
    std::vector<std::vector<Token>> lines_;
    std::string problem_;
};

} // namespace vitrine::ui
