#include "app/bench_report.hpp"
#include "app/command_context.hpp"
#include "app/commands.hpp"
#include "app/console.hpp"
#include "app/sweep.hpp"

namespace vitrine::app {

ExitStatus bench(const BenchOptions& options) {
    std::vector<std::pair<ViewRequest, std::vector<Setting>>> plan;
    for (const SceneInfo* scene : chosenScenes(options.scenes)) {
        plan.emplace_back(ViewRequest::resolve(scene->id, options.view), combinations(*scene, options.sweeps));
    }
    if (options.json == "-" && options.csv == "-") {
        throw InputError("--json and --csv cannot both go to stdout; name a file for one");
    }
    io::FileGuard guard;
    const Destination json(guard, "--json", options.json);
    const Destination csv(guard, "--csv", options.csv);
    for (const auto& [request, settings] : plan) {
        request.protect(guard);
    }

    const CommandContext context(options.device);
    BenchReport report{.renderer = gl::driver().renderer,
                       .size = plan.front().first.size.value_or(defaultSize),
                       .steady = options.steady};
    const TimingOptions timing{.steady = options.steady,
                               .frames = options.frames.value_or(TimingOptions().frames),
                               .stopsEarly = !options.frames};
    std::vector<double> copies;
    for (const auto& [request, settings] : plan) {
        std::ranges::move(timeInterleaved(request, settings, timing, guard, copies), std::back_inserter(report.runs));
    }
    report.copyMilliseconds = measure::summarize(copies).median;

    if (!json.isStdout() && !csv.isStdout()) {
        fmt::print("{}", report.table());
    }
    json.write(report.json());
    csv.write(report.csv());
    return ExitStatus::Done;
}

} // namespace vitrine::app
