#pragma once

#include "app/study/rig.hpp"
#include "measure/tuner.hpp"

#include <deque>

namespace vitrine::app {

/// `--tune`: a search from a sweep's best runs, whose most promising finds join the study.
class Tuning {
public:
    /// Loads the further views, and needs no context. Throws InputError.
    Tuning(const StudyOptions& options, StudyRig& rig, const Sides::Options& sides, io::FileGuard& guard);

    /// After the sweep has been timed. Adds runs, which have no cost yet.
    void search(const OwnPasses& passes, StudyResults& results);

    /// After those have been timed too: fills in StudyResults::tuning, and returns the winner as a preset.
    [[nodiscard]] std::optional<Preset> conclude(StudyResults& results) const;

private:
    struct Candidate {
        Setting setting;
        std::size_t start = 0;      ///< The run that the search began with.
        std::vector<double> errors; ///< In each view.
        double cost = 0.0;
    };

    [[nodiscard]] std::vector<std::size_t> chooseStarts(const StudyResults& results);
    [[nodiscard]] std::vector<const Parameter*> parametersFor(const Setting& start) const;
    void searchFrom(std::size_t start, const OwnPasses& passes, const StudyResults& results);
    [[nodiscard]] std::vector<double> errorsOf(const Setting& setting, std::deque<Runner>& runners,
                                               measure::Metric metric, const std::string& progress);
    /// Each view counts relative to its first error, so that a cluttered one does not outvote the others.
    [[nodiscard]] double scoreOf(const Candidate& candidate) const;
    void addFinalists(StudyResults& results);

    std::deque<StudyRig> moreRigs_;
    std::vector<StudyRig*> rigs_;
    std::vector<std::string> varied_; ///< Empty for all that may be.
    std::size_t maxTrials_;           ///< From each start.

    std::optional<double> budget_;
    std::vector<Candidate> tried_;
    std::vector<std::string> searched_;
};

} // namespace vitrine::app
