#pragma once

#include "ui/workbench.hpp"

namespace vitrine::ui {

/// Sets up a study, a recording or a measurement of flicker for the present view, and shows its progress and results.
class JobDialog {
public:
    [[nodiscard]] static bool draws(Dialog dialog);
    void draw(Workbench& bench, bool appearing);

private:
    enum class Motion { None, Orbit, Path };

    void prepare(Workbench& bench);
    void drawStudyForm();
    void drawMotionForm(Workbench& bench);
    void drawButtons(Workbench& bench);
    void drawStudyResult(Workbench& bench, const io::Json& result) const;
    [[nodiscard]] Arguments arguments(Workbench& bench) const;
    void start(Workbench& bench);

    Dialog kind_ = Dialog::None;
    const SceneInfo* scene_ = nullptr;
    std::string sweeps_;
    std::string budget_;
    bool tune_ = false;
    Motion motion_ = Motion::None;
    int frames_ = 16;
    std::string output_;
    std::string mayReplace_;
    std::string problem_;
    /// The view that the last job started from, which a study's runs are laid over.
    std::pair<const SceneInfo*, std::vector<Assignment>> studied_;
};

/// A line on how a job that has succeeded came out.
[[nodiscard]] std::string summaryOf(const Job& job);

void drawJobProgress(const Job& job);

} // namespace vitrine::ui
