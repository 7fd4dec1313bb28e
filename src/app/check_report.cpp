#include "app/check_report.hpp"

#include "app/html_page.hpp"
#include "core/text.hpp"
#include "io/image/images.hpp"
#include "measure/comparison.hpp"

#include <fmt/format.h>

namespace vitrine::app {
namespace {

constexpr float whiteAtLevels = 32.0F;

std::string inlineImage(const ByteImage& image) {
    return fmt::format(R"(<img src="data:image/png;base64,{}" alt="">)", base64(io::encodePng(image)));
}

std::string inlineFigure(const ByteImage& image, std::string_view captionMarkup) {
    return image.empty()
               ? ""
               : fmt::format("<figure>{}<figcaption>{}</figcaption></figure>\n", inlineImage(image), captionMarkup);
}

/// Both pictures in one place, where the eye finds a change at once. The style sheet does the flipping.
std::string flipFigure(const CheckResult& result) {
    return fmt::format(R"(<figure><label class="flip"><input type="checkbox">)"
                       R"(<span>{}<strong>Actual</strong>; click to flip</span>)"
                       R"(<span>{}<strong>Expected</strong>; click to flip</span></label></figure>)"
                       "\n",
                       inlineImage(result.actual), inlineImage(result.expected));
}

std::string picturesOf(const CheckResult& result) {
    if (result.actual.empty() || result.expected.size() != result.actual.size()) {
        return inlineFigure(result.expected, "Expected") + inlineFigure(result.actual, "Actual");
    }
    const measure::SignalForm form{.size = result.actual.size(), .channels = result.actual.channels()};
    const measure::Comparison comparison({form, toFloat(result.actual)}, {form, toFloat(result.expected)});
    return inlineFigure(result.expected, "Expected") + flipFigure(result) +
           inlineFigure(comparison.heatMap(whiteAtLevels / 255.0F),
                        fmt::format("Difference: white is {} levels or more. Mean FLIP {:.4f}", whiteAtLevels,
                                    comparison.metrics(measure::Metric::Flip).flip));
}

std::string resultSection(const CheckResult& result) {
    return fmt::format("<h2><span class=\"{}\">{}</span> {}/{}{}</h2>\n<p><strong>{}</strong> {}</p>\n"
                       "<p>{}<code>{}</code></p>\n<div class=\"grid pixels\">\n{}</div>\n",
                       result.failed() ? "failed" : "passed", nameOf(result.verdict), escapeMarkup(result.scene),
                       escapeMarkup(result.preset),
                       escapeMarkup(result.buffer.empty() ? "" : ", buffer " + result.buffer),
                       escapeMarkup(result.message), escapeMarkup(result.caption),
                       result.figures ? result.figures->describe(result.tolerance) : "", escapeMarkup(result.command),
                       picturesOf(result));
}

/// What concerns no single preset, a line each.
std::vector<std::string> remarksOn(const CheckReport& report) {
    std::vector<std::string> lines;
    for (const CheckResult& result : report.results) {
        if (!result.note().empty() && std::ranges::count(lines, result.note()) == 0) {
            lines.push_back(result.note());
        }
    }
    for (const std::filesystem::path& orphan : report.orphans) {
        lines.push_back(orphan.string() + " has no preset");
    }
    return lines;
}

} // namespace

std::string_view nameOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::Match:
        return "ok";
    case Verdict::Mismatch:
        return "mismatch";
    case Verdict::Missing:
        return "missing";
    case Verdict::Error:
        return "error";
    case Verdict::Updated:
        return "updated";
    }
    return {};
}

std::string CheckResult::note() const {
    return stackChange.empty() ? ""
                               : fmt::format("goldens from another renderer or libraries get the {} tolerance: {}",
                                             tolerance.name, stackChange);
}

std::string CheckReport::summary() const {
    std::vector<std::string> parts;
    for (const Verdict verdict :
         {Verdict::Match, Verdict::Updated, Verdict::Mismatch, Verdict::Missing, Verdict::Error}) {
        if (const auto count = std::ranges::count(results, verdict, &CheckResult::verdict); count > 0) {
            parts.push_back(fmt::format("{} {}", count, nameOf(verdict)));
        }
    }
    const auto counted = [](std::size_t count, std::string_view noun) {
        return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
    };
    return counted(results.size(), "preset") + ": " + join(parts, ", ") +
           (orphans.empty() ? "" : "; " + counted(orphans.size(), "golden") + " with no preset");
}

std::string CheckReport::junit() const {
    std::string cases;
    double seconds = 0.0;
    for (const CheckResult& result : results) {
        seconds += result.seconds;
        cases += fmt::format(R"(    <testcase classname="{}" name="{}" time="{:.3f}">)", escapeMarkup(result.scene),
                             escapeMarkup(result.preset), result.seconds);
        if (result.failed()) {
            cases +=
                fmt::format(R"(<{} type="{}" message="{}"/>)", result.verdict == Verdict::Error ? "error" : "failure",
                            nameOf(result.verdict), escapeMarkup(result.message));
        }
        cases += "</testcase>\n";
    }
    if (const std::vector<std::string> remarks = remarksOn(*this); !remarks.empty()) {
        cases += fmt::format("    <system-out>{}</system-out>\n", escapeMarkup(join(remarks, "\n")));
    }
    const auto errors = std::ranges::count(results, Verdict::Error, &CheckResult::verdict);
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites {0}>
  <testsuite name="vitrine check" {0}>
{1}  </testsuite>
</testsuites>
)",
                       fmt::format(R"(tests="{}" failures="{}" errors="{}" time="{:.3f}")", results.size(),
                                   std::ranges::count_if(results, &CheckResult::failed) - errors, errors, seconds),
                       cases);
}

std::string CheckReport::html() const {
    std::string head = fmt::format("<p><strong>{}.</strong> Rendered by {}.</p>\n", summary(), escapeMarkup(renderer));
    for (const std::string& remark : remarksOn(*this)) {
        head += fmt::format("<p>{}</p>\n", escapeMarkup(remark));
    }
    std::string failures;
    std::string others;
    for (const CheckResult& result : results) {
        (result.failed() ? failures : others) += resultSection(result);
    }
    return htmlPage("Vitrine check", head + failures + others);
}

} // namespace vitrine::app
