#pragma once

#include "ui/session.hpp"
#include "ui/widgets.hpp"

/// What is written over the picture.
namespace vitrine::ui {

/// A little way in from a corner, whose coordinates are each 0 or 1.
void cornerPlate(const Rect& pane, glm::vec2 corner, const std::string& words, ImU32 color);

/// The colours of the error map.
void drawLegend(const std::string& least, const std::string& most, const Rect& pane);

/// What each side shows and costs, their error, and whether the picture is still small or refining.
void drawSideLabels(Session& session, const std::array<Rect, 2>& panes);

} // namespace vitrine::ui
