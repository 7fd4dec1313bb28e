#include "app/check_plan.hpp"
#include "app/check_report.hpp"
#include "app/command_context.hpp"
#include "app/golden_file.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "platform/context_setup.hpp"
#include "scene/capture.hpp"
#include "scene/command_line.hpp"

#include <chrono>

namespace vitrine::app {
namespace {

/// For users' goldens, unless they record another.
constexpr Size usualGoldenSize{320, 180};
/// The project's are smaller, as every version of each stays in its history.
constexpr Size projectGoldenSize{192, 108};

/// Nothing for "auto".
std::optional<measure::Tolerance> parseTolerance(const std::string& text) {
    const double factor = parseNumber(text).value_or(-1.0);
    if (text == "auto") {
        return std::nullopt;
    }
    if (text == "strict" || text == "loose") {
        return text == "strict" ? measure::Tolerance::strict() : measure::Tolerance::loose();
    }
    if (factor < 0.0 || factor > 1000.0) {
        throw InputError(
            "--tolerance cannot be '{}'; give auto, strict, loose, or a factor from 0 to 1000 on the strict "
            "limits",
            text);
    }
    return measure::Tolerance::strict().times(factor);
}

/// The options that say how pictures are made and judged, checked.
struct CheckRules {
    CheckRules(const CheckOptions& options, const CheckPlan& plan)
        : size(options.size ? std::optional(parseSize(*options.size)) : std::nullopt),
          newSize(plan.usesProjectGoldens() ? projectGoldenSize : usualGoldenSize),
          tolerance(parseTolerance(options.tolerance.value_or("auto"))),
          builtInPresets(!options.presets),
          update(options.update) {
        // Scripts that spell out the usual size mean that of the project's goldens.
        if (size == usualGoldenSize && plan.usesProjectGoldens()) {
            size.reset();
        }
    }

    std::optional<Size> size;
    Size newSize;
    std::optional<measure::Tolerance> tolerance;
    bool builtInPresets;
    bool update;
};

class GoldenChecker {
public:
    GoldenChecker(CheckRules rules, const OptionalText& device) : rules_(std::move(rules)), context_(device) {}

    /// Whatever goes wrong becomes the result.
    CheckResult run(const CheckCase& entry) {
        const auto start = std::chrono::steady_clock::now();
        const Preset& preset = entry.request.preset;
        CheckResult result{.scene = entry.scene, .preset = preset.name, .caption = preset.caption};
        try {
            if (!entry.error.empty()) {
                throw InputError("{}", entry.error);
            }
            judge(entry, result);
        } catch (const std::exception& error) {
            result.verdict = Verdict::Error;
            result.message = error.what();
        }
        result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        return result;
    }

private:
    void judge(const CheckCase& entry, CheckResult& result) {
        const std::optional<Golden> golden = findGolden(entry.golden, result);
        // A bare PNG is judged, and replaced, as one: it holds the picture, from a stack that is not known.
        const bool bare = golden && !golden->record;
        const Size unrecorded = bare ? usualGoldenSize : rules_.newSize;
        const GoldenRecord wanted{
            .stack = stack_,
            .size = rules_.size.value_or(golden && golden->record ? golden->record->size : unrecorded),
            .buffer = bare && rules_.builtInPresets ? "" : entry.request.preset.buffer};
        render(entry.request, wanted, result);
        if (golden) {
            match(*golden, wanted, result);
        }
        if (rules_.update && result.failed()) {
            writeGolden(entry.golden, {result.actual, bare ? std::nullopt : std::optional(wanted)});
            result.message = fmt::format("wrote {} ({})", entry.golden.string(), nameOf(result.verdict));
            result.verdict = Verdict::Updated;
        }
    }

    /// If there is none to be had, the result says why.
    static std::optional<Golden> findGolden(const std::filesystem::path& file, CheckResult& result) {
        if (std::error_code ignored; !std::filesystem::exists(file, ignored)) {
            result.verdict = Verdict::Missing;
            result.message = fmt::format("there is no golden at {}; --update writes it", file.string());
            return std::nullopt;
        }
        try {
            return readGolden(file);
        } catch (const FileError& error) {
            result.verdict = Verdict::Error;
            result.message = error.what();
            return std::nullopt;
        }
    }

    void render(const ViewRequest& request, const GoldenRecord& wanted, CheckResult& result) {
        result.buffer = wanted.buffer;
        result.command = fmt::format("vitrine render {} --preset {} --size {}x{}{} -o actual.png", result.scene,
                                     presetWord(request.preset), wanted.size.width, wanted.size.height,
                                     wanted.buffer.empty() ? "" : " --buffer " + shellWord(wanted.buffer));
        Progress progress("Rendering " + result.scene + "/" + result.preset);
        auto runner = std::make_unique<Runner>(request.open());
        runner->drawStill({.size = wanted.size, .inspected = wanted.buffer, .onProgress = progress.listener()});
        result.actual = blamingFile(request.preset.file, [&] { return captureDisplayed(*runner, wanted.buffer); });
        lastRunner_ = std::move(runner);
        if (const std::vector<std::string> errors = gl::takeDebugErrors(); !errors.empty()) {
            throw InputError("OpenGL error: {}", errors.front());
        }
    }

    void match(const Golden& golden, const GoldenRecord& wanted, CheckResult& result) const {
        const auto contents = [](const std::string& buffer) {
            return buffer.empty() ? "the picture" : "buffer " + buffer;
        };
        const ByteImage& expected = result.expected = golden.image;
        result.stackChange = golden.record ? describeChange(golden.record->stack, stack_) : "";
        result.tolerance = rules_.tolerance.value_or(result.stackChange.empty() ? measure::Tolerance::strict()
                                                                                : measure::Tolerance::loose());
        if (golden.record && golden.record->buffer != wanted.buffer) {
            result.message =
                fmt::format("the golden holds {}, not {}", contents(golden.record->buffer), contents(wanted.buffer));
        } else if (expected.size() != result.actual.size()) {
            result.message = fmt::format("the golden is {}x{}, not {}x{}", expected.width(), expected.height(),
                                         result.actual.width(), result.actual.height());
        } else {
            result.figures = measure::matchGolden(expected, result.actual);
            result.message = result.figures->failure(result.tolerance);
        }
        result.verdict = result.message.empty() ? Verdict::Match : Verdict::Mismatch;
    }

    CheckRules rules_;
    CommandContext context_;
    Stack stack_ = currentStack();
    std::unique_ptr<Runner> lastRunner_; // Keeps its programs and its model alive for the next preset.
};

} // namespace

ExitStatus check(const CheckOptions& options) {
    const CheckPlan plan(options);
    const CheckRules rules(options, plan);
    const std::filesystem::path page = std::filesystem::path(options.report.value_or("")) / "index.html";
    io::FileGuard guard;
    if (options.report) {
        guard.writes("--report", page);
        io::createDirectories(*options.report);
        io::requireWritable(page);
    }
    const Destination junit(guard, "--junit", options.junit);
    plan.protect(guard);
    std::FILE* log = junit.isStdout() ? stderr : stdout;

    GoldenChecker checker(rules, options.device);
    CheckReport report{.renderer = gl::driver().renderer, .orphans = plan.orphans()};
    std::set<std::string> notes{""};
    for (const CheckCase& entry : plan.cases()) {
        const CheckResult& result = report.results.emplace_back(checker.run(entry));
        if (notes.insert(result.note()).second) {
            fmt::print(log, "{:<9}{}\n", "note", result.note());
        }
        fmt::print(log, "{:<9}{}/{}{}{}\n", nameOf(result.verdict), result.scene, result.preset,
                   result.message.empty() ? "" : ": ", result.message);
        std::fflush(log);
    }
    for (const std::filesystem::path& orphan : report.orphans) {
        fmt::print(log, "{:<9}{} has no preset\n", "orphan", orphan.string());
    }
    fmt::print(log, "{}\n", report.summary());
    junit.write(report.junit());
    if (options.report) {
        io::writeFile(page, report.html());
    }
    return std::ranges::any_of(report.results, &CheckResult::failed) ? ExitStatus::CheckFailed : ExitStatus::Done;
}

} // namespace vitrine::app
