#include "app/command_context.hpp"
#include "app/error_report.hpp"
#include "app/score.hpp"
#include "app/sides.hpp"

namespace vitrine::app {

ExitStatus compare(const CompareOptions& options) {
    const ViewRequest request = ViewRequest::resolve(options.scene, options.view);
    if (options.versus.empty()) {
        throw InputError("--vs is required, or else --vs-preset or --vs-image; try --vs method=reference");
    }
    std::ignore = parseSettings(*request.scene, options.versus.settings);
    io::FileGuard guard;
    const ErrorReport report(options.report, guard);
    const ShotRequest shot = ShotRequest::forScoring(options.shot, guard);
    Sides sides(request, {options.versus, options.buffer, shot}, guard);

    const CommandContext context(options.device);
    Runner a(std::move(sides.a));
    Opponent b = sides.openB(request, guard);
    Score found = score(a, b, sides.take, {.label = "Comparing", .pixelsPerDegree = report.pixelsPerDegree()});
    const std::string& buffer = sides.take.buffer;
    std::array labels{labelOf(a.instance(), sides.versus, buffer), b.label(sides.versus, buffer)};
    if (shot.frames > 1) {
        labels[0].detail += fmt::format(", the last of {} frames", shot.frames);
    } else {
        found.frames.clear();
    }
    return report.deliver(found.last.value(), {found.metrics, labels, found.mismatch, found.frames});
}

} // namespace vitrine::app
