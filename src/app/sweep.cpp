#include "app/sweep.hpp"

#include "app/console.hpp"
#include "core/text.hpp"
#include "scene/copy_timer.hpp"

#include <chrono>
#include <deque>

namespace vitrine::app {
namespace {

using Clock = std::chrono::steady_clock;

constexpr int warmUpFrames = 2; // After the first.
// A run may stop early once it has these many frames and has had this much time.
constexpr int fewestFrames = 3;
constexpr std::chrono::seconds timeForRun{6};

std::vector<Assignment> sweptValues(const SceneInfo& scene, const std::string& sweep) {
    const Assignment whole = Assignment::parse(sweep);
    SceneInstance instance(scene);
    Parameter& parameter = instance.parameters()[whole.name];
    const std::vector<std::string> words = split(toText(whole.value), ',');
    const std::size_t wordsEach = parameter.type() == ParameterType::Direction ? 3 : 1;
    std::vector<Assignment> values;
    for (std::size_t first = 0; first < std::max<std::size_t>(words.size(), 1); first += wordsEach) {
        parameter.assign(join(std::span(words).subspan(first, std::min(wordsEach, words.size() - first)), ","));
        values.push_back({whole.name, parameter.value()});
    }
    return values;
}

void advanceClock(Runner& runner, FrameMode mode) {
    runner.instance().time += mode == FrameMode::Steady ? timeStep : 0.0;
}

void warmUp(Runner& runner, Size size, FrameMode mode) {
    const Clock::time_point start = Clock::now();
    for (int frame = 0; frame < warmUpFrames && Clock::now() - start < timeForRun / 2; ++frame) {
        advanceClock(runner, mode);
        runner.draw({.size = size, .mode = mode});
        glFinish();
    }
}

} // namespace

std::vector<Setting> combinations(const SceneInfo& scene, std::span<const std::string> sweeps) {
    std::vector<Setting> settings(1);
    for (const std::string& sweep : sweeps) {
        const std::vector<Assignment> values = sweptValues(scene, sweep);
        if (settings.size() * values.size() > maxRuns) {
            throw InputError("the sweeps make more than {} runs; split them over several commands", maxRuns);
        }
        for (const Setting& base : std::exchange(settings, {})) {
            for (const Assignment& value : values) {
                settings.emplace_back(base).push_back(value);
            }
        }
    }
    return settings;
}

std::vector<MeasuredRun> timeInterleaved(const ViewRequest& request, std::span<const Setting> settings,
                                         const TimingOptions& options, io::FileGuard& guard,
                                         std::vector<double>& allCopies) {
    const Size size = request.size.value_or(defaultSize);
    const FrameMode mode = options.steady ? FrameMode::Steady : FrameMode::Uncached;
    Progress progress("Timing " + request.scene->id);
    progress.show(0.0F);
    std::deque<Runner> runners;
    std::vector<MeasuredRun> runs;
    for (const Setting& setting : settings) {
        const Clock::time_point start = Clock::now();
        Runner& runner = runners.emplace_back(request.open(guard, setting));
        runner.draw({.size = size, .mode = mode});
        glFinish();
        runs.emplace_back(runner.instance(), request.preset.name, setting).openMilliseconds =
            std::chrono::duration<double, std::milli>(Clock::now() - start).count();
        warmUp(runner, size, mode);
    }
    CopyTimer copy;
    std::vector<double> copies;
    const int rounds = options.frames;
    const Clock::time_point deadline = Clock::now() + timeForRun * runs.size();
    for (int round = 0; round < rounds && (!options.stopsEarly || round < fewestFrames || Clock::now() < deadline);
         ++round) {
        for (std::size_t i = 0; i < runs.size(); ++i) {
            copies.push_back(copy.measureMilliseconds(size));
            advanceClock(runners[i], mode);
            runs[i].timeFrame(runners[i], size, mode);
        }
        progress.show(static_cast<float>(round + 1) / static_cast<float>(rounds));
    }
    for (MeasuredRun& run : runs) {
        run.copyMilliseconds = measure::summarize(copies).median;
    }
    allCopies.insert(allCopies.end(), copies.begin(), copies.end());
    return runs;
}

} // namespace vitrine::app
