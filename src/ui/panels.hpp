#pragma once

#include "ui/workbench.hpp"

#include <deque>

/// Each panel draws into the ImGui window that is open, unless it says otherwise.
namespace vitrine::ui {

class ScenePanel {
public:
    void draw(Workbench& bench);

private:
    std::string search_;
};

void drawPresetPanel(Workbench& bench);
void drawParameterPanel(Workbench& bench);
void drawComparePanel(Workbench& bench);
void drawBufferPanel(Workbench& bench);
void drawResolutionPanel(Session& session);
void drawTimeline(Workbench& bench);

class CostPanel {
public:
    /// Call every frame, so that the graph goes on while it is hidden.
    void record(Session& session);
    void draw(Session& session) const;

private:
    void drawGraph() const;
    /// The median over the last frames, which holds still enough to read.
    [[nodiscard]] double typical(std::string_view pass) const;

    std::deque<gl::FrameTiming> history_;
    int generation_ = 0;
};

/// The file in each input slot, with its facts and its cameras.
class InputPanel {
public:
    void draw(Session& session);

private:
    using Rows = std::vector<std::vector<std::string>>;

    void drawFacts(const std::filesystem::path& file, InputKind kind, const std::shared_ptr<const Asset>& asset);

    std::map<std::filesystem::path, std::shared_future<Rows>> facts_; ///< Worked out when they are first unfolded.
    int generation_ = 0;
};

class FilePanel {
public:
    static void drawButtons(Workbench& bench);
    /// In a window of its own.
    void drawDialog(Workbench& bench);

private:
    void drawFolder();
    [[nodiscard]] bool save(Session& session);

    Dialog shown_ = Dialog::None;
    std::string path_;
    std::string caption_;
    std::string mayReplace_; // The existing file that the user has been warned of.
};

/// In windows of their own. `area` is left, top, right and bottom.
void drawMessages(Session& session, glm::vec4 area);
void drawHelpCard(Workbench& bench);

} // namespace vitrine::ui
