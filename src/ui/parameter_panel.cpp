#include "core/text.hpp"
#include "ui/lessons.hpp"
#include "ui/panels.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

/// Without the prefix that its heading already shows.
std::string labelOf(const Parameter& parameter) {
    const std::string prefix = toLower(parameter.group()) + "-";
    return wordsFor(parameter.name().substr(parameter.name().starts_with(prefix) ? prefix.size() : 0));
}

/// The parameters of one side of a comparison, or of the only one.
class ParameterRows {
public:
    explicit ParameterRows(Workbench& bench)
        : bench_(bench),
          side_(bench.editingSideB ? bench.session.sideB() : nullptr),
          parameters_((side_ != nullptr ? side_->runner().instance() : bench.session.instance()).parameters()) {
        if (bench.spotlight && bench.spotlight->scene == &bench.session.instance().info()) {
            spotlight_ = &*bench.spotlight;
        }
    }

    void drawStep() {
        const std::optional<std::size_t> place = tourPlace(bench_.session);
        std::vector<std::string> names =
            place ? parametersOfStep(bench_.session.tour(), *place) : std::vector<std::string>();
        std::erase_if(
            names, [this](const std::string& name) { return !parameters_.has(name) || !parameters_[name].applies(); });
        if (!names.empty() && section("This step changes")) {
            ImGui::PushID("step");
            for (const std::string& name : names) {
                drawRow(parameters_[name], wordsFor(name));
            }
            ImGui::PopID();
        }
    }

    void drawMethod() {
        Parameter& method = parameters_["method"];
        if (!section("Method")) {
            return;
        }
        drawRow(method, "");
        highlightIf(isSpotlit(method));
        const auto option = std::ranges::find(method.options(), toText(method.value()), &Option::name);
        if (option != method.options().end()) {
            wrappedText(option->lesson.empty() ? option->help : option->lesson, lessonColor);
        }
        std::vector<std::string> credits;
        for (const Parameter& parameter : parameters_) {
            const auto chosen = std::ranges::find(parameter.options(), toText(parameter.value()), &Option::name);
            if (chosen != parameter.options().end() && !chosen->credit.empty() && parameter.applies()) {
                credits.push_back(fmt::format(
                    "{}: {}", wordsFor(&parameter == &method ? chosen->name : parameter.name()), chosen->credit));
            }
        }
        if (!credits.empty() && ImGui::TreeNodeEx("Sources", ImGuiTreeNodeFlags_NoTreePushOnOpen)) {
            for (const std::string& credit : credits) {
                wrappedText(credit, mutedColor);
            }
        }
    }

    void drawGroups() {
        std::optional<std::string> group;
        bool open = true;
        for (Parameter& parameter : parameters_) {
            if (!parameter.applies() || parameter.name() == "method") {
                continue;
            }
            if (std::exchange(group, parameter.group()) != parameter.group()) {
                if (spotlight_ != nullptr && !spotlight_->scrolledTo &&
                    parameters_[spotlight_->parameter].group() == parameter.group()) {
                    ImGui::SetNextItemOpen(true);
                }
                open = section(parameter.group().empty() ? "Parameters" : (parameter.group() + "##group").c_str());
            }
            if (open) {
                drawRow(parameter, labelOf(parameter));
                highlightIf(isSpotlit(parameter));
            }
        }
    }

private:
    [[nodiscard]] bool isSpotlit(const Parameter& parameter) const {
        return spotlight_ != nullptr && spotlight_->parameter == parameter.name();
    }

    /// Frames the last row, and brings it into view once.
    void highlightIf(bool spotlit) {
        if (!spotlit) {
            return;
        }
        ImGui::GetWindowDrawList()->AddRect(toImGui(fromImGui(ImGui::GetItemRectMin()) - em(0.15F)),
                                            toImGui(fromImGui(ImGui::GetItemRectMax()) + em(0.15F)), accentColor,
                                            em(0.2F), 0, em(0.1F));
        // A window that has only just appeared does not yet know how far it can scroll.
        if (!spotlight_->scrolledTo && !ImGui::IsWindowAppearing()) {
            ImGui::SetScrollHereY();
            spotlight_->scrolledTo = true;
        }
    }

    /// With no label, the control has the whole width.
    void drawRow(Parameter& parameter, const std::string& label) {
        const bool resettable = side_ != nullptr
                                    ? std::ranges::count(side_->overrides(), parameter.name(), &Assignment::name) > 0
                                    : !parameter.isDefault();
        const ImU32 changedColor = side_ != nullptr ? sideBColor : accentColor;
        const std::string note = settingNote(parameter.name(), parameter.value());
        ImGui::PushID(parameter.name().c_str());
        ImGui::BeginGroup();
        const float width = label.empty() ? ImGui::GetContentRegionAvail().x
                                          : rowLabel(label, resettable ? changedColor : 0, parameter.help(), note);
        const float resetX = ImGui::GetCursorPosX() + width - em(1.4F);
        ImGui::SetNextItemWidth(width - em(1.6F));
        const std::optional<Value> value = editParameter(parameter);
        drawHistogram(parameter.histogram(), IM_COL32(110, 190, 255, 70));
        tooltip(parameter.help(), note);
        if (value && bench_.session.notices.attempt([&] { parameter.assign(*value); }) && side_ != nullptr) {
            side_->pin({parameter.name(), *value});
        }
        if (resettable) {
            ImGui::SameLine();
            ImGui::SetCursorPosX(resetX);
            if (ImGui::Button("\u21BA", {em(1.4F), 0.0F})) {
                side_ != nullptr ? side_->follow(parameter.name()) : parameter.reset();
            }
            tooltip(side_ != nullptr ? "Follow side A" : "Reset to " + toText(parameter.defaultValue()));
        }
        ImGui::EndGroup();
        ImGui::PopID();
    }

    Workbench& bench_;
    SideB* side_; ///< Null for side A.
    Parameters& parameters_;
    Spotlight* spotlight_ = nullptr;
};

} // namespace

void drawParameterPanel(Workbench& bench) {
    if (bench.session.sideB() == nullptr) {
        bench.editingSideB = false;
    } else {
        const bool choseA = toggleButton("Side A", !bench.editingSideB, "Side B follows, except in what it overrides");
        ImGui::SameLine();
        const bool choseB = toggleButton("Side B", bench.editingSideB, "Edit what side B overrides");
        bench.editingSideB = choseB || (bench.editingSideB && !choseA);
    }
    const bool newStep = std::exchange(bench.listedPreset, bench.session.preset().file) != bench.session.preset().file;
    if (bench.spotlight && bench.spotlight->scrolledTo && (newStep || ImGui::IsMouseClicked(0))) {
        bench.spotlight.reset();
    }
    if (newStep && !bench.spotlight) {
        ImGui::SetScrollY(0.0F);
    }
    ParameterRows rows(bench);
    rows.drawStep();
    if (const SceneInfo& scene = bench.session.instance().info(); section((scene.title + "##lesson").c_str())) {
        wrappedText(scene.lesson.empty() ? scene.summary : scene.lesson, lessonColor);
    }
    rows.drawMethod();
    rows.drawGroups();
}

} // namespace vitrine::ui
