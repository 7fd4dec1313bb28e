#pragma once

#include "app/commands.hpp"
#include "app/console.hpp"
#include "measure/mismatch.hpp"
#include "measure/sheet.hpp"
#include "scene/json.hpp"

namespace vitrine::app {

/// The fields that docs/comparing.md describes.
[[nodiscard]] io::Json metricsJson(const measure::Metrics& metrics);

/// Warns if side B, which is `file`, seems to have a convention the other way round.
std::optional<measure::Mismatch> warnOfMismatch(const measure::Comparison& comparison,
                                                const std::filesystem::path& file);

/// The outputs and the exit status that `compare` and `diff` share.
class ErrorReport {
public:
    /// Throws InputError at once for an output that could not be written.
    ErrorReport(const ErrorReportOptions& options, io::FileGuard& guard);

    [[nodiscard]] double pixelsPerDegree() const {
        return options_.pixelsPerDegree.value_or(measure::defaultPixelsPerDegree);
    }

    struct Findings {
        measure::Metrics metrics;
        std::array<measure::SideLabel, 2> labels;
        std::optional<measure::Mismatch> mismatch;
        std::vector<measure::Metrics> frames; ///< Each one's, if there are several.
    };

    /// The sheet and the map show `last`.
    [[nodiscard]] ExitStatus deliver(const measure::Comparison& last, const Findings& findings) const;

private:
    ErrorReportOptions options_;
    Destination json_;
};

} // namespace vitrine::app
