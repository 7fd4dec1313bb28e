#include "app/error_report.hpp"
#include "measure/file_signal.hpp"

namespace vitrine::app {

ExitStatus diff(const DiffOptions& options) {
    io::FileGuard guard;
    guard.reads("A", options.a);
    guard.reads("B", options.b);
    const ErrorReport report(options.report, guard);

    Progress progress("Comparing");
    progress.show(0.0F);
    const std::array images{io::readImageFile(options.a), io::readImageFile(options.b)};
    std::vector<std::string> warnings;
    auto [a, b] = measure::signalsOf(images[0], images[1], warnings);
    progress.show(0.3F);
    const measure::Comparison comparison(std::move(a), std::move(b), {.pixelsPerDegree = report.pixelsPerDegree()});
    const measure::Metrics metrics = comparison.metrics();
    progress.end();

    std::ranges::for_each(warnings, warnOnce);
    return report.deliver(comparison, {.metrics = metrics,
                                       .labels = {measure::labelOf(images[0]), measure::labelOf(images[1])},
                                       .mismatch = warnOfMismatch(comparison, options.b)});
}

} // namespace vitrine::app
