#include "core/text.hpp"
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

std::optional<Value> editChoice(const Parameter& parameter) {
    std::optional<Value> chosen;
    const std::string present = toText(parameter.value());
    if (ImGui::BeginCombo("##value", present.c_str(), ImGuiComboFlags_HeightLargest)) {
        for (const Option& option : parameter.options()) {
            if (ImGui::Selectable(option.name.c_str(), option.name == present)) {
                chosen = option.name;
            }
            tooltip(option.help, option.credit);
        }
        ImGui::EndCombo();
    }
    return chosen;
}

/// An empty value stands for the first.
std::optional<Value> editOffered(const Parameter& parameter) {
    std::optional<Value> chosen;
    const std::vector<Option>& offered = parameter.offered();
    const std::string present = parameter.isDefault() ? offered.front().name : toText(parameter.value());
    if (ImGui::BeginCombo("##value", present.c_str(), ImGuiComboFlags_HeightLarge)) {
        for (std::size_t index = 0; index < offered.size(); ++index) {
            if (listedChoice(index, offered[index].name, offered[index].name == present)) {
                chosen = offered[index].name;
            }
            tooltip(offered[index].help);
        }
        ImGui::EndCombo();
    }
    return chosen;
}

std::optional<Value> editText(const Parameter& parameter) {
    if (!parameter.offered().empty()) {
        return editOffered(parameter);
    }
    constexpr std::size_t roomToType = 1024;
    std::string typed = toText(parameter.value());
    typed.resize(typed.size() + roomToType);
    if (!ImGui::InputText("##value", typed.data(), typed.size(), ImGuiInputTextFlags_EnterReturnsTrue)) {
        return std::nullopt;
    }
    return typed.substr(0, typed.find('\0'));
}

/// Over the last item, on a logarithmic scale: the empty background of a scan would dwarf all else.
void drawHistogram(const std::vector<double>& counts) {
    const glm::vec2 low = fromImGui(ImGui::GetItemRectMin());
    const glm::vec2 high = fromImGui(ImGui::GetItemRectMax());
    const double tallest = counts.empty() ? 0.0 : std::log1p(std::ranges::max(counts));
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        const glm::vec2 fractions = glm::vec2(bin, bin + 1) / static_cast<float>(counts.size());
        const auto height = static_cast<float>(std::log1p(counts[bin]) / tallest);
        ImGui::GetWindowDrawList()->AddRectFilled(
            {glm::mix(low.x, high.x, fractions.x), glm::mix(high.y, low.y, height)},
            {glm::mix(low.x, high.x, fractions.y), high.y}, IM_COL32(110, 190, 255, 70));
    }
}

/// The new value, if the user changed it.
std::optional<Value> edit(const Parameter& parameter) {
    const auto [low, high] = parameter.range();
    const bool isLevel = parameter.type() == ParameterType::Level;
    // Without this, a slider would round a length of 0.0004 to what its label can show.
    const ImGuiSliderFlags flags = ImGuiSliderFlags_NoRoundToFormat |
                                   (!isLevel && low > 0.0F && high >= 50.0F * low ? ImGuiSliderFlags_Logarithmic : 0);
    Value value = parameter.value();
    bool changed = false;
    if (auto* toggle = std::get_if<bool>(&value)) {
        changed = ImGui::Checkbox("##value", toggle);
    } else if (auto* whole = std::get_if<int>(&value)) {
        changed = ImGui::SliderInt("##value", whole, static_cast<int>(low), static_cast<int>(high), "%d", flags);
    } else if (auto* number = std::get_if<float>(&value)) {
        // A logarithmic slider takes its smallest step from the decimals of its format.
        const int decimals =
            std::clamp(3 - static_cast<int>(std::floor(std::log10(std::max(high - low, 1e-30F)))), 0, 12) +
            (low > 0.0F && high > 500.0F * low ? 1 : 0);
        changed = ImGui::SliderFloat("##value", number, low, high, fmt::format("%.{}f", decimals).c_str(), flags);
    } else if (auto* direction = std::get_if<glm::vec3>(&value)) {
        changed = ImGui::DragFloat3("##value", &direction->x, 0.005F, 0.0F, 0.0F, "%.2f");
    } else {
        return parameter.type() == ParameterType::Text ? editText(parameter) : editChoice(parameter);
    }
    return changed ? std::optional(value) : std::nullopt;
}

/// Without the prefix that its heading already shows.
std::string labelOf(const Parameter& parameter) {
    const std::string prefix = toLower(parameter.group()) + "-";
    return parameter.name().substr(parameter.name().starts_with(prefix) ? prefix.size() : 0);
}

/// `side` is null for side A.
void drawRow(Session& session, Parameter& parameter, SideB* side) {
    const bool resettable = side != nullptr
                                ? std::ranges::count(side->overrides(), parameter.name(), &Assignment::name) > 0
                                : !parameter.isDefault();
    const ImU32 changedColor = side != nullptr ? sideBColor : accentColor;
    const std::string note = "--set " + shellWord(parameter.name() + "=" + toText(parameter.value()));
    ImGui::PushID(parameter.name().c_str());
    ImGui::AlignTextToFramePadding();
    text(labelOf(parameter), resettable ? changedColor : 0);
    tooltip(parameter.help(), note);
    ImGui::SameLine();
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), em(8.6F)));
    const float resetX = ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x - em(1.5F);
    ImGui::SetNextItemWidth(-em(1.8F));
    const std::optional<Value> value = edit(parameter);
    drawHistogram(parameter.histogram());
    tooltip(parameter.help(), note);
    if (value && session.notices.attempt([&] { parameter.assign(*value); }) && side != nullptr) {
        side->pin({parameter.name(), *value});
    }
    if (resettable) {
        ImGui::SameLine(resetX);
        if (ImGui::Button("\u21BA", {em(1.5F), 0.0F})) {
            side != nullptr ? side->follow(parameter.name()) : parameter.reset();
        }
        tooltip(side != nullptr ? "Follow side A" : "Reset to " + toText(parameter.defaultValue()));
    }
    ImGui::PopID();
}

void drawCredit(const Parameter& method) {
    const auto option = std::ranges::find(method.options(), toText(method.value()), &Option::name);
    if (option != method.options().end() && !option->credit.empty()) {
        wrappedText(option->credit, mutedColor);
    }
}

} // namespace

void drawParameterPanel(Workbench& bench) {
    Session& session = bench.session;
    if (session.sideB() == nullptr) {
        bench.editingSideB = false;
    } else {
        const bool choseA = toggleButton("Side A", !bench.editingSideB, "Side B follows, except in what it overrides");
        ImGui::SameLine();
        const bool choseB = toggleButton("Side B", bench.editingSideB, "Edit what side B overrides");
        bench.editingSideB = choseB || (bench.editingSideB && !choseA);
    }
    SideB* side = bench.editingSideB ? session.sideB() : nullptr;

    std::string group;
    bool open = true;
    bool first = true;
    for (Parameter& parameter : (side != nullptr ? side->runner().instance() : session.instance()).parameters()) {
        if (!parameter.applies()) {
            continue;
        }
        if (std::exchange(group, parameter.group()) != parameter.group()) {
            // The panel's own heading serves for the first group.
            open = first || parameter.group().empty() || section(parameter.group().c_str());
        }
        first = false;
        if (open) {
            drawRow(session, parameter, side);
        }
        if (open && parameter.name() == "method") {
            drawCredit(parameter);
        }
    }
    if (section("Camera")) {
        ImGui::AlignTextToFramePadding();
        text("fov");
        ImGui::SameLine(em(8.6F));
        ImGui::SetNextItemWidth(-em(1.8F));
        float& fov = session.instance().camera.fovDegrees;
        ImGui::SliderFloat("##fov", &fov, 10.0F, 120.0F, "%.0f");
        tooltip("Vertical field of view, in degrees");
        fov = std::clamp(fov, fovRange.min, fovRange.max);
    }
}

} // namespace vitrine::ui
