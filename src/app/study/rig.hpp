#pragma once

#include "app/score.hpp"
#include "app/sides.hpp"
#include "app/study/results.hpp"

#include <list>

namespace vitrine::app {

/// Which passes are a technique's own.
class OwnPasses {
public:
    /// `option` is `--passes`.
    OwnPasses(const SceneInfo& scene, const OptionalText& option);

    /// Whether a pass or a group counts.
    [[nodiscard]] bool has(std::string_view name) const;
    /// In milliseconds, the sums of their summaries.
    [[nodiscard]] measure::Summary timeOf(const MeasuredRun& run) const;
    /// Those that count among the groups that the runs have. Throws InputError if `--passes` named another.
    [[nodiscard]] std::vector<std::string> groupsIn(std::span<const MeasuredRun> runs) const;

private:
    std::vector<std::string> groups_;
    bool named_ = false;
};

/// One view, in which any settings can be measured against ground truth. Settings that leave the reference as it is
/// share one. Only `measure` and `errorOf` need a context.
class StudyRig {
public:
    /// Throws InputError.
    StudyRig(ViewRequest request, const Sides::Options& options, io::FileGuard& guard);

    /// All of a run but its cost. One that does not make the buffer is added to the skipped instead.
    void measure(const std::string& label, const Setting& setting, const std::string& progress, StudyResults& results);
    /// One figure, from a runner of this view that is given the setting.
    [[nodiscard]] double errorOf(Runner& runner, const Setting& setting, measure::Metric metric,
                                 const std::string& progress);

    /// Calls `look` with the view's parameters as they are under a setting, or under its reference.
    void inspect(const Setting& setting, const std::function<void(const Parameters&)>& look) const;
    void inspectReference(const Setting& setting, const std::function<void(const Parameters&)>& look) const {
        inspect(referenceSetting(setting), look);
    }

    [[nodiscard]] std::unique_ptr<SceneInstance> open(const Setting& setting = {}) const {
        return request_.open(guard_, setting);
    }
    [[nodiscard]] const ViewRequest& request() const { return request_; }
    [[nodiscard]] const SceneInstance& view() const { return *sides_.a; }
    [[nodiscard]] const Take& take() const { return sides_.take; }

private:
    struct Reference {
        std::vector<Assignment> key; ///< The settings that it depends on.
        Opponent frames;
    };

    [[nodiscard]] Setting referenceSetting(Setting setting) const;
    [[nodiscard]] std::vector<Assignment> keyOf(const Setting& setting) const;
    [[nodiscard]] Opponent& referenceFor(const Setting& setting);
    [[nodiscard]] std::size_t listReference(const Setting& setting, const measure::Comparison& last,
                                            StudyResults& results);

    ViewRequest request_;
    io::FileGuard& guard_;
    Sides sides_;
    Arguments shotArguments_;
    std::list<Reference> references_;
    std::vector<std::vector<Assignment>> listed_; ///< The keys of StudyResults::references.
};

} // namespace vitrine::app
