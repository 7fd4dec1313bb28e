#include "ui/parameter_controls.hpp"

#include "core/text.hpp"
#include "ui/lessons.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

std::optional<Value> editChoice(const Parameter& parameter) {
    std::optional<Value> chosen;
    const std::string present = toText(parameter.value());
    if (ImGui::BeginCombo("##value", wordsFor(present).c_str(), ImGuiComboFlags_HeightLargest)) {
        for (const Option& option : parameter.options()) {
            if (ImGui::Selectable(wordsFor(option.name).c_str(), option.name == present)) {
                chosen = option.name;
            }
            tooltip(option.help, settingNote(parameter.name(), option.name));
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

/// A level of whole-numbered data lies between two values.
std::string formatOver(Range<float> range, bool isLevel) {
    const auto [low, high] = range;
    // A logarithmic slider takes its smallest step from the decimals of its format.
    const int decimals =
        std::clamp(3 - static_cast<int>(std::floor(std::log10(std::max(high - low, 1e-30F)))), isLevel ? 1 : 0, 12) +
        (low > 0.0F && high > 500.0F * low ? 1 : 0);
    return isLevel && (high - low > 1e9F || high - low < 1e-9F) ? "%.4g" : fmt::format("%.{}f", decimals);
}

} // namespace

std::string settingNote(const std::string& name, const Value& value) {
    return "--set " + shellWord(name + "=" + toText(value));
}

std::optional<Value> editParameter(const Parameter& parameter) {
    constexpr float reach = 1e38F; // ImGui asserts that a slider's span is a float.
    const float low = std::clamp(parameter.range().min, -reach, reach);
    const float high = std::clamp(parameter.range().max, -reach, reach);
    const bool isLevel = parameter.type() == ParameterType::Level;
    // Without this, a slider would round a length of 0.0004 to what its label can show.
    const ImGuiSliderFlags flags = ImGuiSliderFlags_NoRoundToFormat |
                                   (!isLevel && low > 0.0F && high >= 50.0F * low ? ImGuiSliderFlags_Logarithmic : 0);
    Value value = parameter.value();
    bool changed = false;
    if (auto* toggle = std::get_if<bool>(&value)) {
        changed = ImGui::Checkbox("##value", toggle);
    } else if (auto* whole = std::get_if<int>(&value)) {
        changed = slider("##value", *whole, {static_cast<int>(low), static_cast<int>(high)}, "%d", flags);
    } else if (auto* number = std::get_if<float>(&value)) {
        changed = slider("##value", *number, {low, high}, formatOver({low, high}, isLevel).c_str(), flags);
    } else if (auto* direction = std::get_if<glm::vec3>(&value)) {
        changed = ImGui::DragFloat3("##value", &direction->x, 0.005F, 0.0F, 0.0F, "%.2f");
    } else {
        return parameter.type() == ParameterType::Text ? editText(parameter) : editChoice(parameter);
    }
    return changed ? std::optional(value) : std::nullopt;
}

} // namespace vitrine::ui
