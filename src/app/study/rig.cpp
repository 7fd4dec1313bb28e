#include "app/study/rig.hpp"

#include "app/console.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/image/images.hpp"
#include "scene/capture.hpp"
#include "ui/cost_history.hpp"

namespace vitrine::app {
namespace {

std::string stillOf(const measure::Signal& signal) {
    return io::encodePng(signal.displayed().withChannels(signal.form.channels == 1 ? 1 : 3));
}

std::string flipStillOf(const measure::Comparison& comparison) {
    ByteImage grey(comparison.flipMap().size(), 1);
    std::ranges::transform(comparison.flipMap().values(), grey.values().begin(), toByte);
    return io::encodePng(grey);
}

} // namespace

OwnPasses::OwnPasses(const SceneInfo& scene, const OptionalText& option)
    : groups_(option ? split(*option, ',') : scene.ownPasses), named_(option.has_value()) {
    if (named_ && groups_.empty()) {
        throw InputError("--passes names no group; give them as 'vitrine bench' shows them, or all");
    }
}

bool OwnPasses::has(std::string_view name) const {
    constexpr std::array<std::string_view, 5> standard{"geometry", "sun", "shading", "display", "inspect"};
    const std::string_view group = ui::groupOfPass(name);
    if (groups_.empty()) {
        return std::ranges::count(standard, group) == 0 && !group.starts_with("quality-");
    }
    return std::ranges::count(groups_, group) + std::ranges::count(groups_, "all") > 0;
}

measure::Summary OwnPasses::timeOf(const MeasuredRun& run) const {
    measure::Summary sum;
    for (const auto& [name, time] : run.passes()) {
        if (has(name)) {
            sum = {sum.median + time.median, sum.p95 + time.p95, sum.least + time.least, sum.mean + time.mean};
        }
    }
    return sum;
}

std::vector<std::string> OwnPasses::groupsIn(std::span<const MeasuredRun> runs) const {
    std::vector<std::string> found;
    for (const MeasuredRun& run : runs) {
        for (const MeasuredRun::Pass& pass : run.passes()) {
            if (const std::string_view group = ui::groupOfPass(pass.name); std::ranges::count(found, group) == 0) {
                found.emplace_back(group);
            }
        }
    }
    for (const std::string& group : named_ ? groups_ : std::vector<std::string>()) {
        if (group != "all" && std::ranges::count(found, group) == 0) {
            throw InputError("no run has passes in the group '{}'; {}", group, suggest(group, found));
        }
    }
    std::erase_if(found, [this](const std::string& group) { return !has(group); });
    return found;
}

StudyRig::StudyRig(ViewRequest request, const Sides::Options& options, io::FileGuard& guard)
    : request_(std::move(request)),
      guard_(guard),
      sides_(request_, options, guard),
      shotArguments_(options.shot.arguments) {
    const Parameter& method = view().parameters()["method"];
    const bool chosen = std::ranges::count(sides_.versus, "method", &Assignment::name) > 0;
    if (options.versus.preset && !chosen) {
        sides_.versus.insert(sides_.versus.begin(), {"method", method.value()});
    } else if (!sides_.images && !chosen) {
        if (std::ranges::count(method.options(), "reference", &Option::name) == 0) {
            throw InputError("{} has no method=reference; say what is right with --vs method=NAME or --vs-image FILE",
                             request_.scene->id);
        }
        sides_.versus.insert(sides_.versus.begin(), {"method", std::string("reference")});
    }
}

void StudyRig::inspect(const Setting& setting, const std::function<void(const Parameters&)>& look) const {
    Parameters& parameters = sides_.a->parameters();
    const std::vector<Assignment> before = parameters.changed();
    parameters.assign(setting);
    look(parameters);
    parameters.reset();
    parameters.assign(before);
}

Setting StudyRig::referenceSetting(Setting setting) const {
    setting.insert(setting.end(), sides_.versus.begin(), sides_.versus.end());
    return setting;
}

std::vector<Assignment> StudyRig::keyOf(const Setting& setting) const {
    std::vector<Assignment> key;
    inspectReference(setting, [&](const Parameters& parameters) {
        for (const Parameter& parameter : parameters) {
            if (!sides_.images && (parameter.applies() || parameter.steersLoading())) {
                key.push_back({parameter.name(), parameter.value()});
            }
        }
    });
    return key;
}

Opponent& StudyRig::referenceFor(const Setting& setting) {
    std::vector<Assignment> key = keyOf(setting);
    if (const auto known = std::ranges::find(references_, key, &Reference::key); known != references_.end()) {
        return known->frames;
    }
    // All are about as large as the first.
    while (!references_.empty() &&
           (references_.size() + 1) * references_.front().frames.keptBytes() > limits::keptReferenceBytes) {
        references_.pop_front();
    }
    references_.push_back({std::move(key), sides_.images
                                               ? Opponent(*sides_.images, Opponent::Keep::All)
                                               : Opponent(open(referenceSetting(setting)), Opponent::Keep::All)});
    return references_.back().frames;
}

std::size_t StudyRig::listReference(const Setting& setting, const measure::Comparison& last, StudyResults& results) {
    const std::vector<Assignment> key = keyOf(setting);
    const auto index = static_cast<std::size_t>(std::ranges::find(listed_, key) - listed_.begin());
    if (index == listed_.size()) {
        listed_.push_back(key);
        Setting named = sides_.versus;
        std::ranges::copy_if(setting, std::back_inserter(named), [&](const Assignment& one) {
            return std::ranges::count(key, one.name, &Assignment::name) >
                   std::ranges::count(sides_.versus, one.name, &Assignment::name);
        });
        const Opponent& frames = referenceFor(setting);
        const bool pictured = !take().buffer.empty() && !frames.picture().empty();
        results.references.push_back(
            {sides_.images ? sides_.images->first().path.filename().string() : describeSettings(named),
             frames.seconds(),
             {stillOf(last.side(1)), pictured ? io::encodeJpeg(frames.picture()) : ""}});
    }
    return index;
}

void StudyRig::measure(const std::string& label, const Setting& setting, const std::string& progress,
                       StudyResults& results) {
    Runner runner(open(setting));
    Arguments sideB = sides_.images ? sides_.images->arguments() : versusArguments(sides_.versus);
    sideB.insert(sideB.end(), shotArguments_.begin(), shotArguments_.end());
    StudyRun run{.label = label,
                 .swept = setting,
                 .command = commandLineFor(runner.instance(), take().size, take().buffer, sideB)};
    std::optional<Score> found;
    try {
        found = score(runner, referenceFor(setting), take(), {.label = progress});
    } catch (const InputError&) {
        if (take().buffer.empty() || !runner.hasPicture() || runner.outputs().find(take().buffer) != nullptr) {
            throw;
        }
        results.skipped.push_back({label, fmt::format("it does not make the buffer '{}'", take().buffer)});
        warnOnce(fmt::format("{} is left out, as {}", label, results.skipped.back().reason));
        return;
    }
    const measure::Comparison& last = found->last.value();
    run.metrics = found->metrics;
    run.accumulates = runner.instance().scene().settlingFrames() > 1;
    run.reference = listReference(setting, last, results);
    run.stills = {stillOf(last.side(0)), take().buffer.empty() ? "" : io::encodeJpeg(captureDisplayed(runner)),
                  flipStillOf(last)};
    results.runs.push_back(std::move(run));
}

double StudyRig::errorOf(Runner& runner, const Setting& setting, measure::Metric metric, const std::string& progress) {
    runner.instance().parameters().assign(setting);
    return measure::errorOf(score(runner, referenceFor(setting), take(), {.label = progress, .only = metric}).metrics,
                            metric);
}

} // namespace vitrine::app
