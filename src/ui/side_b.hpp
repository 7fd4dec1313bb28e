#pragma once

#include "scene/runner.hpp"
#include "ui/undo_history.hpp"

namespace vitrine::ui {

/// The second side of a comparison. It follows side A in everything but the settings that it overrides.
class SideB {
public:
    SideB(const SceneInstance& sideA, std::vector<Assignment> overrides);

    /// Draws the same moment as side A's last frame.
    void draw(const Runner& sideA, const FrameOptions& options);

    void replaceOverrides(std::vector<Assignment> overrides) { overrides_ = std::move(overrides); }
    void pin(const Assignment& setting);
    void follow(std::string_view name);
    [[nodiscard]] const std::vector<Assignment>& overrides() const { return overrides_; }

    /// Each side's values of the settings in which they differ.
    [[nodiscard]] std::array<std::vector<Assignment>, 2> differencesFrom(const SceneInstance& sideA) const;

    /// For `--vs`: the settings in which it differs, or its method if there are none.
    [[nodiscard]] std::vector<Assignment> versus(const SceneInstance& sideA) const;

    /// The buffer if both sides have it, otherwise the picture.
    [[nodiscard]] std::string_view commonBuffer(const Runner& sideA, std::string_view wanted) const;

    [[nodiscard]] Runner& runner() { return runner_; }

    UndoHistory history; ///< Of the overrides.

private:
    Runner runner_;
    std::vector<Assignment> overrides_;
};

} // namespace vitrine::ui
