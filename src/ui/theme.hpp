#pragma once

#include <imgui.h>

namespace vitrine::ui {

inline constexpr ImU32 accentColor = IM_COL32(240, 176, 80, 255);
inline constexpr ImU32 sideBColor = IM_COL32(110, 190, 255, 255);
inline constexpr ImU32 errorColor = IM_COL32(255, 133, 119, 255);
inline constexpr ImU32 mutedColor = IM_COL32(160, 167, 178, 255);
inline constexpr ImU32 lessonColor = IM_COL32(196, 202, 211, 255);
inline constexpr ImU32 panelColor = IM_COL32(22, 24, 29, 255);
inline constexpr ImU32 backdropColor = IM_COL32(10, 11, 13, 255); ///< Around the picture.
inline constexpr ImU32 sliderColor = IM_COL32(214, 150, 56, 255);
inline constexpr ImU32 nanMarkColor = IM_COL32(255, 0, 255, 255);

void applyTheme(float scale);

} // namespace vitrine::ui
