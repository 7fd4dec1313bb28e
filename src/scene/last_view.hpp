#pragma once

#include "scene/preset.hpp"

#include <optional>

/// What the window showed when it was closed, kept as a preset. Only the window reads or writes it.
namespace vitrine::io {

/// vitrine/last-view.json in $XDG_STATE_HOME or ~/.local/state. Empty if neither is known.
[[nodiscard]] std::filesystem::path lastViewFile();

/// Nothing if none has been saved. Throws FileError.
[[nodiscard]] std::optional<Preset> readLastView();
void writeLastView(const Preset& view);

/// Renames a view that could not be opened, so that the next one does not replace it. Returns where it now is.
std::filesystem::path setLastViewAside();

} // namespace vitrine::io
