#include "app/command_context.hpp"
#include "app/study/tuning.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "scene/presets.hpp"
#include "scene/tour.hpp"

namespace vitrine::app {
namespace {

constexpr int studyTimedFrames = 20;

struct PlannedRun {
    std::string label;
    Setting setting;
};

measure::Metric metricOf(const StudyOptions& options, const Take& take) {
    if (!options.metric) {
        return take.buffer.empty() ? measure::Metric::Flip : measure::Metric::Mae;
    }
    const auto* found = std::ranges::find(measure::metricNames, *options.metric, &measure::MetricName::key);
    if (found == measure::metricNames.end()) {
        throw InputError("--metric cannot be '{}'; give mae, rmse, ssim, flip or flicker", *options.metric);
    }
    if (found->metric == measure::Metric::Flicker && take.shot.frames() < 2) {
        throw InputError("--metric flicker needs motion; give --path or --frames");
    }
    return found->metric;
}

/// With no sweep it is every method but the reference, unless the command names the one to tune.
std::vector<Setting> sweptSettings(const StudyOptions& options, const ViewRequest& request) {
    if (!options.sweeps.empty()) {
        return combinations(*request.scene, options.sweeps);
    }
    SceneInstance instance(*request.scene);
    instance.parameters().assign(request.overrides.settings);
    const Parameter& method = instance.parameters()["method"];
    if (options.tune && std::ranges::count(request.overrides.settings, "method", &Assignment::name) > 0) {
        return {Setting{Assignment{"method", method.value()}}};
    }
    std::vector<Setting> settings;
    for (const Option& option : method.options()) {
        if (option.name != "reference") {
            settings.push_back({Assignment{"method", option.name}});
        }
    }
    return settings;
}

/// What --set gives holds for a preset too, unless it is the method or the preset names it.
PlannedRun presetRun(const std::string& name, const StudyRig& rig, io::FileGuard& guard) {
    const Preset preset = findPreset(rig.view().info(), name);
    Setting setting = versusSettings({.preset = name}, rig.view(), guard);
    std::erase_if(setting, [&](const Assignment& one) {
        const auto isIn = [&](const Preset& source) {
            return std::ranges::count(source.settings, one.name, &Assignment::name) > 0;
        };
        return one.name != "method" && isIn(rig.request().overrides) && !isIn(preset);
    });
    return {"preset " + preset.name, setting};
}

std::vector<PlannedRun> planRuns(std::span<const Setting> swept, const StudyOptions& options, const StudyRig& rig,
                                 io::FileGuard& guard) {
    if (swept.size() + options.presets.size() > maxRuns) {
        throw InputError("the sweeps and presets make more than {} runs; split them over several commands", maxRuns);
    }
    std::vector<PlannedRun> plan;
    plan.reserve(swept.size() + options.presets.size());
    for (const Setting& setting : swept) {
        plan.push_back({describeSettings(setting), setting});
    }
    for (const std::string& name : options.presets) {
        plan.push_back(presetRun(name, rig, guard));
    }
    return plan;
}

/// Gives every run its cost.
void timeRuns(const StudyRig& rig, const OwnPasses& passes, io::FileGuard& guard, StudyResults& results) {
    std::vector<Setting> settings;
    std::ranges::transform(results.runs, std::back_inserter(settings), &StudyRun::swept);
    std::vector<double> copies;
    const std::vector<MeasuredRun> timed =
        timeInterleaved(rig.request(), settings, {.steady = results.steady, .frames = studyTimedFrames}, guard, copies);
    results.passes = passes.groupsIn(timed);
    const double copy = results.copyMilliseconds = measure::summarize(copies).median;
    // A median would hide the work that a cache leaves to some frames.
    const auto typical = results.steady ? &measure::Summary::mean : &measure::Summary::median;
    for (std::size_t index = 0; StudyRun & run : results.runs) {
        const MeasuredRun& measured = timed[index++];
        const measure::Summary own = passes.timeOf(measured);
        run.settings = measured.settings;
        run.copies = own.*typical / copy;
        run.copiesRange = {own.least / copy, own.p95 / copy};
        run.frameCopies = measured.frameMilliseconds().*typical / copy;
        run.gpuBytes = measured.gpuBytes;
    }
}

} // namespace

ExitStatus study(const StudyOptions& options) {
    const ViewRequest request = ViewRequest::resolve(options.scene, options.view);
    if (!options.tune && (options.vary || options.trials || !options.tuningViews.empty())) {
        throw InputError("--vary, --trials and --tune-on steer a search; add --tune");
    }
    const std::vector<Setting> swept = sweptSettings(options, request);
    const OwnPasses passes(*request.scene, options.passes);
    const std::filesystem::path folder = options.output;
    io::FileGuard guard;
    for (const char* name : {"index.html", "chart.svg", "study.csv"}) {
        guard.writes("-o", folder / name);
    }
    if (options.tune) {
        guard.writes("-o", folder / "tuned.json");
    }
    // --json may name the very file that the folder gets anyway, or another in a folder that is yet to be made.
    const bool sameJson = options.json && io::realPlaceOf(*options.json) == io::realPlaceOf(folder / "study.json");
    guard.writes("-o", folder / "study.json");
    const Sides::Options sides{options.versus, options.buffer, ShotRequest::forScoring(options.shot, guard)};

    std::optional<CommandContext> context; // It outlives the rigs, whose references may hold runners.
    StudyRig rig(request, sides, guard);
    const std::vector<PlannedRun> plan = planRuns(swept, options, rig, guard);
    std::optional<Tuning> tuning;
    if (options.tune) {
        tuning.emplace(options, rig, sides, guard);
    }
    StudyResults results{.scene = request.scene,
                         .subject = io::nameOf(rig.view().input().value_or("")),
                         .size = rig.take().size,
                         .buffer = rig.take().buffer,
                         .frames = sides.shot.frames,
                         .steady = options.steady,
                         .metric = metricOf(options, rig.take()),
                         .budget = options.budget};
    io::createDirectories(folder);
    io::requireWritable(folder / "index.html");
    const Destination json(guard, "--json", sameJson ? std::nullopt : options.json);

    context.emplace(options.device);
    results.renderer = gl::driver().renderer;
    results.software = gl::driver().software;
    if (options.passes) { // A slip in it should not wait for the reference.
        std::vector<Setting> settings;
        std::ranges::transform(plan, std::back_inserter(settings), &PlannedRun::setting);
        std::vector<double> ignored;
        std::ignore = passes.groupsIn(timeInterleaved(request, settings, {.frames = 1}, guard, ignored));
    }
    for (std::size_t number = 0; const auto& [label, setting] : plan) {
        rig.measure(label, setting, fmt::format("Measuring {} of {}: {}", ++number, plan.size(), label), results);
    }
    if (results.runs.empty()) {
        throw InputError("no run makes the buffer '{}'; see 'vitrine describe {}'", results.buffer, request.scene->id);
    }
    timeRuns(rig, passes, guard, results);
    if (tuning) {
        const std::size_t before = results.runs.size();
        tuning->search(passes, results);
        if (results.runs.size() > before) {
            timeRuns(rig, passes, guard, results);
        }
        if (const std::optional<Preset> winner = tuning->conclude(results)) {
            results.tuning->preset = folder / "tuned.json";
            io::writePreset(results.tuning->preset, *winner);
        }
    }

    io::writeFile(folder / "index.html", studyPage(results));
    io::writeFile(folder / "chart.svg", studyChart(results, results.metric, ChartTheme::Light));
    io::writeFile(folder / "study.csv", results.csv());
    io::writeFile(folder / "study.json", results.json());
    json.write(results.json());
    if (!json.isStdout()) {
        fmt::print("{}\n{}\n", results.table(), (folder / "index.html").string());
    }
    if (results.tuning && !results.tuning->winner) {
        printError("tuning found nothing within the budget, and saved no preset; raise --budget or --trials");
        return ExitStatus::CheckFailed;
    }
    return ExitStatus::Done;
}

} // namespace vitrine::app
