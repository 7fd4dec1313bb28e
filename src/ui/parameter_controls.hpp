#pragma once

#include "scene/parameter.hpp"

namespace vitrine::ui {

/// Draws the control that suits its type. Returns the new value, if the user changed it.
[[nodiscard]] std::optional<Value> editParameter(const Parameter& parameter);

/// "--set NAME=VALUE", for a tooltip.
[[nodiscard]] std::string settingNote(const std::string& name, const Value& value);

} // namespace vitrine::ui
