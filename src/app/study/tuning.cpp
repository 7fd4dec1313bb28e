#include "app/study/tuning.hpp"

#include "app/console.hpp"
#include "core/text.hpp"

#include <cmath>
#include <limits>

namespace vitrine::app {
namespace {

constexpr int defaultTrials = 100;
constexpr int timedFrames = 4;
/// A trial's few frames may have been slow ones, so a finalist may seem to cost this much more than the budget.
constexpr double timingSlack = 1.1;

bool isSearchable(const Parameter& parameter) {
    const ParameterType type = parameter.type();
    return type != ParameterType::Direction && type != ParameterType::Text && !parameter.steersLoading() &&
           !parameter.steersClicks() && !parameter.steersExport();
}

measure::Axis axisOf(const Parameter& parameter) {
    using enum measure::Axis::Kind;
    if (parameter.type() == ParameterType::Toggle || parameter.type() == ParameterType::Choice) {
        return {Choice, {0.0, parameter.options().empty() ? 1.0 : static_cast<double>(parameter.options().size() - 1)}};
    }
    return {parameter.type() == ParameterType::Integer ? Whole : Real, {parameter.range().min, parameter.range().max}};
}

double coordinateOf(const Parameter& parameter) {
    if (parameter.type() == ParameterType::Choice) {
        const std::vector<Option>& options = parameter.options();
        return static_cast<double>(std::ranges::find(options, toText(parameter.value()), &Option::name) -
                                   options.begin());
    }
    return parseNumber(toText(parameter.value())).value_or(parameter.value() == Value(true) ? 1.0 : 0.0);
}

Value valueAt(const Parameter& parameter, double coordinate) {
    switch (parameter.type()) {
    case ParameterType::Toggle:
        return coordinate != 0.0;
    case ParameterType::Choice:
        return parameter.options().at(static_cast<std::size_t>(coordinate)).name;
    case ParameterType::Integer:
        return static_cast<int>(coordinate);
    default:
        return static_cast<float>(coordinate);
    }
}

/// `setting`, with each value of `point` that is not that of `unless`.
Setting settingAt(Setting setting, std::span<const Parameter* const> parameters, const measure::Point& point,
                  const measure::Point& unless = {}) {
    for (std::size_t axis = 0; axis < point.size(); ++axis) {
        if (unless.empty() || point[axis] != unless[axis]) {
            std::erase_if(setting, [&](const Assignment& one) { return one.name == parameters[axis]->name(); });
            setting.push_back({parameters[axis]->name(), valueAt(*parameters[axis], point[axis])});
        }
    }
    return setting;
}

double millisecondsOf(Runner& runner, int frames, const OwnPasses& passes, const StudyResults& results) {
    MeasuredRun timed(runner.instance(), "");
    for (int frame = 0; frame < frames; ++frame) {
        runner.instance().time += results.steady ? timeStep : 0.0;
        timed.timeFrame(runner, results.size, results.steady ? FrameMode::Steady : FrameMode::Uncached);
    }
    const measure::Summary time = passes.timeOf(timed);
    return results.steady ? time.mean : time.median;
}

} // namespace

Tuning::Tuning(const StudyOptions& options, StudyRig& rig, const Sides::Options& sides, io::FileGuard& guard)
    : rigs_{&rig},
      varied_(split(options.vary.value_or(""), ',')),
      maxTrials_(static_cast<std::size_t>(options.trials.value_or(defaultTrials))),
      budget_(options.budget) {
    std::erase(varied_, "");
    for (const std::string& name : varied_) {
        if (!isSearchable(rig.view().parameters()[name])) {
            throw InputError("--vary cannot search '{}'; it takes numbers, choices and toggles that load nothing",
                             name);
        }
    }
    if (!options.tuningViews.empty() && options.versus.image) {
        throw InputError("--tune-on needs a reference for each view, which --vs-image is not; leave one out");
    }
    for (const std::string& view : options.tuningViews) {
        // It gives the content and the camera, and the study the method's settings.
        ViewRequest request = ViewRequest::resolve(options.scene, {.preset = view, .size = options.view.size});
        for (const Parameter& parameter : rig.view().parameters()) {
            if (!describesContent(parameter)) {
                request.overrides.settings.push_back({parameter.name(), parameter.value()});
            }
        }
        rigs_.push_back(&moreRigs_.emplace_back(std::move(request), sides, guard));
    }
}

/// The best run within the budget; and the next and the last on the front, which may be better once they are made to
/// fit.
std::vector<std::size_t> Tuning::chooseStarts(const StudyResults& results) {
    std::vector<std::size_t> starts = results.front();
    std::erase_if(starts, [&](std::size_t run) { return results.fits(results.runs[run]); });
    if (starts.size() > 2) {
        starts = {starts.front(), starts.back()};
    }
    if (const std::optional<std::size_t> best = results.best()) {
        starts.push_back(*best);
        if (!budget_ && varied_.empty()) { // More samples would win without end.
            budget_ = timingSlack * results.runs[*best].copies;
        }
    }
    return starts;
}

/// Unless they are named: those that leave the reference as it is, that the command did not set, and that are not there
/// only to show how a method works.
std::vector<const Parameter*> Tuning::parametersFor(const Setting& start) const {
    const StudyRig& rig = *rigs_.front();
    std::vector<const Parameter*> found;
    rig.inspectReference(start, [&](const Parameters& parameters) {
        for (const Parameter& parameter : parameters) {
            const std::string& name = parameter.name();
            const bool held = name == "method" || name == "view" || name == "freeze" ||
                              std::ranges::count(rig.request().overrides.settings, name, &Assignment::name) > 0;
            if (varied_.empty() ? isSearchable(parameter) && !parameter.applies() && !held &&
                                      parameter.group() != ForkSettings::group
                                : std::ranges::count(varied_, name) > 0) {
                found.push_back(&parameter);
            }
        }
    });
    return found;
}

std::vector<double> Tuning::errorsOf(const Setting& setting, std::deque<Runner>& runners, measure::Metric metric,
                                     const std::string& progress) {
    std::vector<double> errors;
    try {
        for (std::size_t view = 0; view < rigs_.size(); ++view) {
            errors.push_back(rigs_[view]->errorOf(runners[view], setting, metric, progress));
        }
    } catch (const InputError&) {
        if (tried_.empty()) {
            throw;
        }
        // Such as a setting that needs more memory than there is, or that does not make the buffer.
        errors.assign(rigs_.size(), std::numeric_limits<double>::infinity());
    }
    return errors;
}

double Tuning::scoreOf(const Candidate& candidate) const {
    double sum = 0.0;
    for (std::size_t view = 0; view < candidate.errors.size(); ++view) {
        const double first = tried_.front().errors[view];
        sum += candidate.errors[view] / (first > 0.0 ? first : 1.0);
    }
    return sum;
}

void Tuning::searchFrom(std::size_t start, const OwnPasses& passes, const StudyResults& results) {
    const Setting& base = results.runs[start].swept;
    const std::vector<const Parameter*> parameters = parametersFor(base);
    measure::TuningProblem problem{.budget = budget_, .maxTrials = maxTrials_};
    measure::Point origin;
    rigs_.front()->inspect(base, [&](const Parameters&) {
        std::ranges::transform(parameters, std::back_inserter(problem.axes),
                               [](const Parameter* one) { return axisOf(*one); });
        std::ranges::transform(parameters, std::back_inserter(origin),
                               [](const Parameter* one) { return coordinateOf(*one); });
    });
    std::deque<Runner> runners;
    for (const StudyRig* rig : rigs_) {
        runners.emplace_back(rig->open(base));
    }
    problem.applies = [&](const measure::Point& point, std::size_t axis) {
        bool applies = false;
        rigs_.front()->inspect(settingAt(base, parameters, point),
                               [&](const Parameters&) { applies = parameters[axis]->applies(); });
        if (applies && std::ranges::count(searched_, parameters[axis]->name()) == 0) {
            searched_.push_back(parameters[axis]->name());
        }
        return applies;
    };
    // Frames in a row are quicker than frames that take turns with other runs', so costs go by that of the start.
    std::optional<double> copiesEachMillisecond;
    problem.evaluate = [&](const measure::Point& point) {
        const std::string progress = fmt::format("Tuning {}: trial {} of at most {}", results.runs[start].label,
                                                 std::ranges::count(tried_, start, &Candidate::start) + 1, maxTrials_);
        Candidate candidate{settingAt(base, parameters, point, origin), start,
                            errorsOf(settingAt(base, parameters, point), runners, results.metric, progress)};
        if (budget_ && std::isfinite(candidate.errors.front())) {
            const double time =
                millisecondsOf(runners.front(), copiesEachMillisecond ? timedFrames : 3 * timedFrames, passes, results);
            copiesEachMillisecond = copiesEachMillisecond.value_or(time > 0.0 ? results.runs[start].copies / time
                                                                              : 1.0 / results.copyMilliseconds);
            candidate.cost = time * *copiesEachMillisecond;
        }
        tried_.push_back(std::move(candidate));
        return measure::TradeOff{tried_.back().cost, scoreOf(tried_.back())};
    };
    std::ignore = measure::tune(problem, origin);
}

void Tuning::search(const OwnPasses& passes, StudyResults& results) {
    for (const std::size_t start : chooseStarts(results)) {
        searchFrom(start, passes, results);
    }
    if (searched_.empty()) {
        warnOnce("these settings have no parameter to tune; name some with --vary");
    }
    addFinalists(results);
}

/// The best at each of a few falling costs, so that one is left if the final timing puts the first over the budget.
void Tuning::addFinalists(StudyResults& results) {
    std::vector<measure::TradeOff> all;
    std::ranges::transform(tried_, std::back_inserter(all),
                           [&](const Candidate& one) { return measure::TradeOff{one.cost, scoreOf(one)}; });
    int number = 0;
    for (const double share : {timingSlack, 1.0, 0.9, 0.75, 0.55}) {
        const std::optional<std::size_t> best =
            measure::bestWithin(all, budget_ ? std::optional(share * *budget_) : std::nullopt);
        if (best && results.runs.size() < maxRuns &&
            std::ranges::count(results.runs, tried_[*best].setting, &StudyRun::swept) == 0) {
            const std::string& from = results.runs[tried_[*best].start].label;
            const std::string label = fmt::format("{}{}tuned {}", from, from.empty() ? "" : ", ", ++number);
            rigs_.front()->measure(label, tried_[*best].setting, "Measuring " + label, results);
        }
    }
}

std::optional<Preset> Tuning::conclude(StudyResults& results) const {
    TuningSummary& summary =
        results.tuning.emplace(TuningSummary{.parameters = searched_, .trials = tried_.size(), .budget = budget_});
    const auto trialOf = [&](const StudyRun& run) { return std::ranges::find(tried_, run.swept, &Candidate::setting); };
    std::vector<measure::TradeOff> all = results.tradeOffs(results.metric);
    for (std::size_t run = 0; run < all.size() && rigs_.size() > 1; ++run) {
        const auto trial = trialOf(results.runs[run]);
        all[run].error = trial != tried_.end() ? scoreOf(*trial) : std::numeric_limits<double>::infinity();
    }
    if (budget_ && !results.budget) { // It stood for what the start costs, which has been timed again.
        summary.budget = timingSlack * results.runs[tried_.front().start].copies;
    }
    summary.winner = measure::bestWithin(all, summary.budget);
    if (!summary.winner) {
        return std::nullopt;
    }
    const StudyRun& winner = results.runs[*summary.winner];
    if (const auto trial = trialOf(winner); trial != tried_.end()) {
        const Candidate& start = *trialOf(results.runs[trial->start]);
        for (std::size_t view = 0; view < rigs_.size(); ++view) {
            summary.views.push_back({rigs_[view]->request().preset.name, {start.errors[view], trial->errors[view]}});
        }
    }
    Preset preset = rigs_.front()->open(winner.swept)->snapshot();
    preset.caption =
        fmt::format("Tuned: {} {:.3g} for {:.1f} copies at {}x{} on {}", measure::nameOf(results.metric).title,
                    measure::errorOf(winner.metrics, results.metric), winner.copies, results.size.width,
                    results.size.height, results.renderer);
    return preset;
}

} // namespace vitrine::app
