#pragma once

#include "ui/session.hpp"

/// The words that the window teaches with.
namespace vitrine::ui {

/// "HBAO angle bias" of "hbao-angle-bias".
[[nodiscard]] std::string wordsFor(std::string_view name);

/// Where the last preset is on the scene's tour, from 0. Nothing for a user's own.
[[nodiscard]] std::optional<std::size_t> tourPlace(const Session& session);

/// The parameters whose values a step of the tour has changed: first from the step before it, and then from the start.
[[nodiscard]] std::vector<std::string> parametersOfStep(const std::vector<Preset>& tour, std::size_t place);

/// Whether a preset's caption is about what is on show. A built-in one is not about a user's file.
[[nodiscard]] bool captionHolds(const Preset& preset, const SceneInstance& instance);

} // namespace vitrine::ui
