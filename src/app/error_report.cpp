#include "app/error_report.hpp"

#include "io/files.hpp"
#include "io/image/images.hpp"

#include <cmath>

namespace vitrine::app {

io::Json metricsJson(const measure::Metrics& metrics) {
    io::Json fields{{"mae", metrics.mae},   {"rmse", metrics.rmse}, {"psnr", metrics.psnr},
                    {"ssim", metrics.ssim}, {"max", metrics.max},   {"flip", metrics.flip}};
    if (metrics.flicker) {
        fields["flicker"] = *metrics.flicker;
    }
    return fields;
}

std::optional<measure::Mismatch> warnOfMismatch(const measure::Comparison& comparison,
                                                const std::filesystem::path& file) {
    const std::optional<measure::Mismatch> mismatch = measure::findMismatch(comparison);
    if (mismatch) {
        warnOnce(fmt::format("{}: it {}", file.string(), measure::explain(*mismatch)));
    }
    return mismatch;
}

ErrorReport::ErrorReport(const ErrorReportOptions& options, io::FileGuard& guard)
    : options_(options), json_(guard, "--json", options.json) {
    constexpr Range<double> sensible{10.0, 500.0};
    if (pixelsPerDegree() < sensible.min || pixelsPerDegree() > sensible.max) {
        throw InputError("--ppd cannot be {}; its range is {} to {}", pixelsPerDegree(), sensible.min, sensible.max);
    }
    if (options.sheet) {
        if (io::extensionOf(*options.sheet) != ".png") {
            throw FileError(*options.sheet, "the sheet is a PNG; end its name in .png");
        }
        guard.writes("-o", *options.sheet);
        io::requireWritable(*options.sheet);
    }
    if (options.flipMap) {
        io::requireImageFormat(*options.flipMap);
        guard.writes("--flip-map", *options.flipMap);
        io::requireWritable(*options.flipMap);
    }
}

ExitStatus ErrorReport::deliver(const measure::Comparison& last, const Findings& findings) const {
    const measure::Metrics& metrics = findings.metrics;
    if (!json_.isStdout()) {
        fmt::print("{}\n", measure::metricsLine(metrics));
    }
    io::Json document = metricsJson(metrics);
    document["flip_mode"] = last.isHdr() ? "hdr" : "ldr";
    document["pixels"] = metrics.pixels;
    if (findings.mismatch) {
        document["suspect"] = measure::keyOf(*findings.mismatch);
    }
    for (const measure::Metrics& frame : findings.frames) {
        document["each_frame"].push_back(metricsJson(frame));
    }
    json_.write(io::formatJson(document));
    if (options_.sheet) {
        io::writePng(*options_.sheet, measure::comparisonSheet(last, findings.labels));
    }
    if (options_.flipMap && io::extensionOf(*options_.flipMap) == ".png") {
        io::writePng(*options_.flipMap, last.flipHeatMap());
    } else if (options_.flipMap) {
        io::writeFloatImage(*options_.flipMap, last.flipMap());
    }

    if (!std::isfinite(metrics.mae)) {
        printError("a side holds values that are not finite numbers");
        return ExitStatus::CheckFailed;
    }
    for (const auto& [name, error, limit] :
         {std::tuple("MAE", metrics.mae, options_.maxMae), std::tuple("FLIP", metrics.flip, options_.maxFlip)}) {
        if (error > limit.value_or(error)) {
            printError(fmt::format("{} {:.4g} is above the limit of {}", name, error, *limit));
            return ExitStatus::CheckFailed;
        }
    }
    return ExitStatus::Done;
}

} // namespace vitrine::app
