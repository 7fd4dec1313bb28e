#pragma once

#include "scene/copy_timer.hpp"
#include "ui/workbench.hpp"

/// Each panel draws into the ImGui window that is open, unless it says otherwise.
namespace vitrine::ui {

/// What the tour's step changes, the scene's and the method's lessons, and then every parameter that applies.
void drawParameterPanel(Workbench& bench);
void drawComparePanel(Workbench& bench);
void drawBufferPanel(Workbench& bench);
void drawResolutionPanel(Session& session);
/// The tour with its caption, and the clock.
void drawTourBar(Workbench& bench);

class CameraPanel {
public:
    void draw(Workbench& bench);

private:
    std::string bookmarkName_;
};

class CostPanel {
public:
    /// Call every frame, before anything below.
    void update(Session& session);
    void draw(Workbench& bench) const;
    /// One line of this width, which is a button.
    [[nodiscard]] bool drawSummary(Session& session, float width) const;

    [[nodiscard]] const CostTable& table() const { return table_; }

private:
    [[nodiscard]] double copyMilliseconds(Size size, bool steady);

    CostTable table_;
    std::pair<int, std::uint64_t> tabled_; ///< The generation and the frame that the table ends with.
    CopyTimer copyTimer_;
    Size copySize_;
    double copyMilliseconds_ = 0.0;
};

/// The same colour for a pass or a group, in every scene and every run.
[[nodiscard]] std::uint32_t colorOfPass(std::string_view name);

void drawMenuBar(Workbench& bench, const CostPanel& cost);

/// The file in each input slot, with its facts and its cameras.
class InputPanel {
public:
    void draw(Workbench& bench);

private:
    using Rows = std::vector<std::vector<std::string>>;

    /// False while they are still being worked out.
    bool drawFacts(const std::filesystem::path& file, InputKind kind, const std::shared_ptr<const Asset>& asset);

    std::map<std::filesystem::path, std::shared_future<Rows>> facts_; ///< Worked out when they are first unfolded.
    int generation_ = 0;
};

/// In a window of its own, at the foot of `area`.
void drawMessages(Workbench& bench, const Rect& area);
void drawLoading(const Loader& loader);

} // namespace vitrine::ui
