#include "ui/inspector/code_view.hpp"

#include "ui/actions.hpp"
#include "ui/gui.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

ImU32 colorOfToken(TokenKind kind) {
    constexpr std::array<ImU32, 8> colors{IM_COL32(224, 227, 232, 255), IM_COL32(128, 160, 122, 255),
                                          IM_COL32(176, 150, 214, 255), IM_COL32(236, 132, 150, 255),
                                          IM_COL32(110, 190, 255, 255), IM_COL32(232, 210, 140, 255),
                                          IM_COL32(246, 164, 100, 255), IM_COL32(110, 214, 200, 255)};
    return colors.at(static_cast<std::size_t>(kind));
}

} // namespace

void CodeView::read(const gl::ShaderFiles& files, const gl::ProgramRecipe& recipe) {
    names_.assign(recipe.stages.begin(), recipe.stages.end());
    problem_.clear();
    lines_.clear();
    const auto reporting = [this](const auto& step) {
        try {
            step();
        } catch (const InputError& error) {
            problem_ = error.what();
        }
    };
    for (const std::string& stage : recipe.stages) {
        reporting([&] {
            const gl::ShaderSource source(files, stage);
            std::ranges::copy_if(source.names(), std::back_inserter(names_), [this](const std::filesystem::path& name) {
                return std::ranges::count(names_, name) == 0;
            });
        });
    }
    file_ = files.find(name_).value_or(files.root() / name_);
    reporting([this, &files] { lines_ = highlightGlsl(files.read(file_)); });
}

void CodeView::draw(Workbench& bench, const gl::ProgramRecipe& recipe) {
    if (recipe.stages.empty()) {
        wrappedText("This program was not made from shader files.", mutedColor);
        return;
    }
    if (std::get<0>(read_) != recipe.stages) {
        name_ = recipe.stages.back();
    }
    const std::shared_ptr<const gl::ShaderFiles> files = bench.session.runner().shaderFiles();
    if (const std::tuple wanted(recipe.stages, name_, files.get(), bench.session.shaderRevision());
        std::exchange(read_, wanted) != wanted) {
        read(*files, recipe);
    }
    const auto titleOf = [&files](const std::filesystem::path& name) {
        return name.generic_string() + (files->find(name) == forkFileOf(name).lexically_normal() ? " (your fork)" : "");
    };
    ImGui::SetNextItemWidth(std::clamp(ImGui::GetContentRegionAvail().x - em(17.0F), em(12.0F), em(26.0F)));
    if (ImGui::BeginCombo("##file", titleOf(name_).c_str(), ImGuiComboFlags_HeightLarge)) {
        for (std::size_t index = 0; index < names_.size(); ++index) {
            if (index == recipe.stages.size()) {
                ImGui::Separator();
            }
            name_ = listedChoice(index, titleOf(names_[index]), names_[index] == name_) ? names_[index] : name_;
        }
        ImGui::EndCombo();
    }
    tooltip("The program's stages, and what they include", file_.string());
    drawButtons(bench);
    if (!problem_.empty()) {
        wrappedText(problem_, errorColor);
    }
    std::string switches;
    for (const gl::Define& define : recipe.defines) {
        switches += fmt::format("{}={}  ", define.name, define.value);
    }
    if (!switches.empty()) {
        wrappedText(switches, mutedColor);
    }
    drawLines();
}

void CodeView::drawButtons(Workbench& bench) {
    Session& session = bench.session;
    sameLineIfRoom(em(6.5F));
    if (toggleButton("Open in editor", false, "In $VISUAL or $EDITOR, or else the desktop's. Saving shows at once")) {
        session.notices.attempt([&] { bench.editor.open(file_); });
    }
    if (!isForkable(name_)) {
        return;
    }
    const std::filesystem::path fork = forkFileOf(name_);
    sameLineIfRoom(em(9.0F));
    if (file_ == fork.lexically_normal()) {
        if (toggleButton("Compare with original", false, "Side B gets the shaders as they come (O)")) {
            actions::compareWithOriginal(bench);
        }
        return;
    }
    std::error_code ignored;
    if (toggleButton(std::filesystem::exists(fork, ignored) ? "Use your fork" : "Fork this shader", false,
                     "A copy of your own, with spare sliders: " + fork.string()) &&
        session.notices.attempt([&] { forkShader(name_); })) {
        session.instance().forks().shaders = ShaderChoice::Forked;
        bench.spotlight = {&session.instance().info(), "shaders"};
        session.notices.inform("Now drawing with " + fork.string());
        std::get<2>(read_) = nullptr;
    }
}

void CodeView::drawLines() const {
    ImGui::PushStyleColor(ImGuiCol_ChildBg, backdropColor);
    ImGui::BeginChild(name_.generic_string().c_str(), {0.0F, 0.0F}, false, ImGuiWindowFlags_HorizontalScrollbar);
    ImGui::PopStyleColor();
    ImGui::PushFont(Gui::codeFont());
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0.0F, std::round(em(0.1F))});
    for (std::size_t number = 0; const std::vector<Token>& line : lines_) {
        text(fmt::format("{:4} ", ++number), IM_COL32(104, 110, 122, 255));
        for (const Token& token : line) {
            ImGui::SameLine();
            text(token.text, colorOfToken(token.kind));
        }
    }
    ImGui::PopStyleVar();
    ImGui::PopFont();
    ImGui::EndChild();
}

} // namespace vitrine::ui
