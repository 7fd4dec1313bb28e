#include "app/study/results.hpp"

#include "app/error_report.hpp"
#include "core/text.hpp"
namespace vitrine::app {
namespace {

constexpr int studyFormatVersion = 1;

io::Json settingsJson(std::span<const Assignment> settings) {
    io::Json object = io::Json::object();
    for (const Assignment& setting : settings) {
        object[setting.name] = io::toJson(setting.value);
    }
    return object;
}

io::Json studyRunJson(const StudyResults& results, std::size_t index) {
    const StudyRun& run = results.runs[index];
    io::Json entry{{"label", run.label},
                   {"settings", settingsJson(run.settings)},
                   {"swept", settingsJson(run.swept)},
                   {"copies", run.copies},
                   {"copies_range", {run.copiesRange.min, run.copiesRange.max}},
                   {"ms", run.copies * results.copyMilliseconds},
                   {"frame_copies", run.frameCopies},
                   {"gpu_bytes", run.gpuBytes}};
    entry.update(metricsJson(run.metrics));
    entry.update(io::Json{{"pareto", std::ranges::count(results.front(), index) > 0},
                          {"within_budget", results.fits(run)},
                          {"reference", run.reference},
                          {"command", run.command}});
    return entry;
}

template <class Value>
io::Json orNull(const std::optional<Value>& value) {
    return value ? io::Json(*value) : io::Json();
}

io::Json tuningJson(const StudyResults& results, const TuningSummary& tuning) {
    io::Json entry{{"parameters", tuning.parameters},
                   {"trials", tuning.trials},
                   {"budget", orNull(tuning.budget)},
                   {"winner", tuning.winner ? studyRunJson(results, *tuning.winner) : io::Json()},
                   {"preset", tuning.winner ? io::Json(tuning.preset.string()) : io::Json()},
                   {"views", io::Json::array()}};
    for (const auto& [name, errors] : tuning.views) {
        entry["views"].push_back({{"name", name}, {"before", errors[0]}, {"after", errors[1]}});
    }
    return entry;
}

} // namespace

std::vector<measure::TradeOff> StudyResults::tradeOffs(measure::Metric by) const {
    std::vector<measure::TradeOff> all;
    all.reserve(runs.size());
    for (const StudyRun& run : runs) {
        all.push_back({run.copies, measure::errorOf(run.metrics, by)});
    }
    return all;
}

std::vector<std::vector<std::string>> StudyResults::rows() const {
    std::vector<std::vector<std::string>> all{
        {"Setting", "Copies", "ms", "Frame copies", "MAE", "RMSE", "SSIM", "FLIP"}};
    if (frames > 1) {
        all.front().emplace_back("Flicker");
    }
    for (const StudyRun& run : runs) {
        const measure::Metrics& error = run.metrics;
        all.push_back({run.label, fmt::format("{:.1f}", run.copies),
                       fmt::format("{:.2f}", run.copies * copyMilliseconds), fmt::format("{:.1f}", run.frameCopies),
                       fmt::format("{:.4f}", error.mae), fmt::format("{:.4f}", error.rmse),
                       fmt::format("{:.3f}", error.ssim), fmt::format("{:.4f}", error.flip)});
        if (error.flicker) {
            all.back().push_back(fmt::format("{:.6f}", *error.flicker));
        }
    }
    return all;
}

std::string StudyResults::table() const {
    std::vector<std::vector<std::string>> marked = rows();
    marked.front().emplace_back("Front");
    for (const std::size_t index : front()) {
        marked[index + 1].emplace_back(index == best() ? "best" : "yes");
    }
    return fmt::format("{}, {}x{}; one copy is {:.3f} ms\n\n{}\n{}\n", renderer, size.width, size.height,
                       copyMilliseconds, formatTable(marked, 1), join(conclusions(), "\n"));
}

std::string StudyResults::json() const {
    io::Json document{{"version", studyFormatVersion},
                      {"scene", scene->id},
                      {"renderer", renderer},
                      {"size", {size.width, size.height}},
                      {"buffer", buffer},
                      {"frames", frames},
                      {"steady", steady},
                      {"metric", measure::nameOf(metric).key},
                      {"budget", orNull(budget)},
                      {"passes", passes},
                      {"copy_ms", copyMilliseconds},
                      {"references", io::Json::array()},
                      {"runs", io::Json::array()},
                      {"skipped", io::Json::array()},
                      {"best", best() ? studyRunJson(*this, *best()) : io::Json()},
                      {"conclusions", conclusions()}};
    for (const StudyReference& reference : references) {
        document["references"].push_back({{"label", reference.label}, {"seconds", reference.seconds}});
    }
    for (std::size_t index = 0; index < runs.size(); ++index) {
        document["runs"].push_back(studyRunJson(*this, index));
    }
    for (const auto& [label, reason] : skipped) {
        document["skipped"].push_back({{"label", label}, {"reason", reason}});
    }
    if (tuning) {
        document["tuning"] = tuningJson(*this, *tuning);
    }
    return io::formatJson(document);
}

std::string StudyResults::csv() const {
    std::string text = "label,settings,copies,ms,frame_copies,gpu_bytes,mae,rmse,psnr,ssim,max,flip,flicker,pareto,"
                       "within_budget,best,command\n";
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const StudyRun& run = runs[index];
        const measure::Metrics& error = run.metrics;
        text +=
            fmt::format("{},{},{:.3f},{:.4f},{:.3f},{},{:.6g},{:.6g},{:.6g},{:.6g},{:.6g},{:.6g},{},{},{},{},{}\n",
                        csvField(run.label), csvField(describeSettings(run.swept)), run.copies,
                        run.copies * copyMilliseconds, run.frameCopies, run.gpuBytes, error.mae, error.rmse, error.psnr,
                        error.ssim, error.max, error.flip, error.flicker ? fmt::format("{:.6g}", *error.flicker) : "",
                        std::ranges::count(front(), index) > 0, fits(run), index == best(), csvField(run.command));
    }
    return text;
}

} // namespace vitrine::app
