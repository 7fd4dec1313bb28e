#include "ui/job_dialog.hpp"

#include "core/terminal.hpp"
#include "core/text.hpp"
#include "gl/driver.hpp"
#include "io/data_paths.hpp"
#include "io/files.hpp"
#include "io/video/frame_pattern.hpp"
#include "scene/json_reading.hpp"
#include "ui/actions.hpp"
#include "ui/bookmarks.hpp"
#include "ui/widgets.hpp"

namespace vitrine::ui {
namespace {

struct JobKind {
    Dialog dialog;
    const char* command;
    const char* title;
    const char* help;
};

constexpr std::array<JobKind, 3> jobKinds{
    {{Dialog::Study, "study", "Study cost against error",
      "Measures each setting in this view against the reference, and writes a page with a chart and stills."},
     {Dialog::Record, "record", "Record",
      "Draws one continuous history from this moment on. While comparing, it has both sides."},
     {Dialog::Flicker, "compare", "Measure flicker",
      "How much the error changes from frame to frame, against side B or else the reference."}}};

const JobKind& jobKindOf(Dialog dialog) {
    return *std::ranges::find(jobKinds, dialog, &JobKind::dialog);
}

/// Starts a row, and returns the width that is left for its control.
float formLabel(const std::string& label, std::string_view option) {
    ImGui::AlignTextToFramePadding();
    text(label);
    tooltip(option);
    ImGui::SameLine(em(5.5F));
    return ImGui::GetContentRegionAvail().x;
}

void labelledField(const std::string& label, const char* hint, std::string& value, std::string_view option) {
    const float width = formLabel(label, option);
    textField(("##" + label).c_str(), hint, value, 0, width);
}

std::string figureIn(const io::Json& run, const char* key, int digits) {
    return run.contains(key) && run[key].is_number() ? fmt::format("{:.{}f}", run[key].get<double>(), digits) : "";
}

} // namespace

std::string summaryOf(const Job& job) {
    const io::Json& result = job.result();
    if (result.contains("conclusions")) {
        return result["conclusions"].at(0);
    }
    if (result.contains("output")) {
        return fmt::format("Recorded {} frames to {}", result.value("frames", 0), result.value("output", ""));
    }
    return fmt::format("Flicker {}, with MAE {} and FLIP {}", figureIn(result, "flicker", 6),
                       figureIn(result, "mae", 4), figureIn(result, "flip", 4));
}

void drawJobProgress(const Job& job) {
    wrappedText(job.step(), accentColor);
    ImGui::ProgressBar(job.fraction(), {-1.0F, em(0.35F)}, "");
}

bool JobDialog::draws(Dialog dialog) {
    return std::ranges::count(jobKinds, dialog, &JobKind::dialog) > 0;
}

void JobDialog::prepare(Workbench& bench) {
    const SceneInstance& instance = bench.session.instance();
    if (std::exchange(scene_, &instance.info()) != &instance.info()) {
        std::vector<std::string> methods;
        std::ranges::transform(instance.parameters()["method"].options(), std::back_inserter(methods), &Option::name);
        std::erase(methods, "reference");
        sweeps_ = "method=" + join(methods, ",");
    }
    if (std::exchange(kind_, bench.dialog) != bench.dialog) {
        const Motion moving = bench.cameraPath.empty() ? Motion::Orbit : Motion::Path;
        motion_ = kind_ == Dialog::Study ? Motion::None : moving;
        frames_ = kind_ == Dialog::Record ? 120 : 16;
    }
    output_ = (kind_ == Dialog::Study ? io::unusedName(scene_->id + "-study", "") : io::unusedName(scene_->id, ".mp4"))
                  .string();
    mayReplace_.clear();
    problem_.clear();
}

void JobDialog::draw(Workbench& bench, bool appearing) {
    if (appearing) {
        prepare(bench);
    }
    const JobKind& kind = jobKindOf(kind_);
    const bool own = bench.job && bench.job->arguments().front() == kind.command;
    const bool tabled = own && bench.job->result().contains("runs");
    const float height = kind_ == Dialog::Study ? 20.0F : 16.0F;
    const Modal modal({em(44.0F), em(tabled ? 34.0F : height)}, appearing);
    boldText(kind.title);
    const std::string_view buffer = bench.session.shownBuffer();
    const Size size = bench.session.pictureSize();
    wrappedText(fmt::format("{} It takes {}, at {}x{}.", kind.help,
                            buffer.empty() ? "the picture" : fmt::format("the buffer {}", buffer), size.width,
                            size.height),
                mutedColor);
    if (kind_ == Dialog::Study) {
        drawStudyForm();
    }
    drawMotionForm(bench);
    if (kind_ != Dialog::Flicker) {
        labelledField(kind_ == Dialog::Study ? "Folder" : "File", "f%03d.png, .gif, .mp4 or .webm", output_, "-o");
    }
    drawButtons(bench);
    if (!problem_.empty()) {
        wrappedText(problem_, errorColor);
    }
    if (bench.job && bench.job->running()) {
        drawJobProgress(*bench.job);
    } else if (own && !bench.job->failure().empty()) {
        wrappedText(bench.job->failure(), errorColor);
    } else if (own && !tabled) {
        wrappedText(summaryOf(*bench.job));
    }
    if (bench.job && tabled && !bench.job->running()) {
        drawStudyResult(bench, bench.job->result());
    }
}

void JobDialog::drawStudyForm() {
    labelledField("Sweep", "NAME=A,B,C; several multiply", sweeps_, "--sweep NAME=A,B,C");
    labelledField("Budget", "In copies; empty for none", budget_, "--budget COPIES");
    formLabel("Tune", "--tune");
    ImGui::Checkbox("Search the quality parameters too, and save the winner as a preset", &tune_);
}

void JobDialog::drawMotionForm(Workbench& bench) {
    formLabel("Camera", "--path FILE.json|orbit");
    for (const auto& [name, motion, help] :
         {std::tuple("Still", Motion::None, "It stays where it is"),
          std::tuple("Orbit", Motion::Orbit, "Round its target, by 15 degrees a second"),
          std::tuple("Path", Motion::Path, "Along a file's keys, spread over the frames")}) {
        motion_ = toggleButton(name, motion_ == motion, help) ? motion : motion_;
        ImGui::SameLine();
    }
    if (toggleButton("Make a path of the bookmarks", false, "Saves one through them all, in their order") &&
        actions::saveCameraPath(bench)) {
        motion_ = Motion::Path;
        const double seconds = pathThrough(actions::bookmarks(bench)).seconds();
        frames_ = kind_ == Dialog::Record ? static_cast<int>(std::lround(seconds / timeStep)) + 1 : frames_;
    }
    if (motion_ == Motion::Path) {
        labelledField("Path", "A camera path's .json", bench.cameraPath, "--path");
    }
    if (motion_ != Motion::None || kind_ != Dialog::Study) {
        ImGui::SetNextItemWidth(formLabel("Frames", "--frames N"));
        slider("##frames", frames_, {2, 3600}, "%d, at 60 a second", ImGuiSliderFlags_Logarithmic);
    }
}

void JobDialog::drawButtons(Workbench& bench) {
    ImGui::Spacing();
    if (bench.job && bench.job->running()) {
        if (ImGui::Button("Stop")) {
            bench.job.reset();
        }
    } else if (ImGui::Button(mayReplace_ == output_ ? "Replace" : "Start") || keyPressed(ImGuiKey_Enter)) {
        problem_.clear();
        if (!bench.session.notices.attempt([&] { start(bench); })) {
            problem_ = bench.session.notices.current().back().text;
        }
    }
    ImGui::SameLine();
    if (ImGui::Button("Copy the command")) {
        bench.session.notices.attempt([&] { actions::copyCommand(bench, shellCommand(arguments(bench))); });
    }
    ImGui::SameLine();
    bench.dialog = ImGui::Button("Close") ? Dialog::None : bench.dialog;
}

Arguments JobDialog::arguments(Workbench& bench) const {
    Session& session = bench.session;
    Arguments words{jobKindOf(kind_).command};
    const auto add = [&words](const Arguments& more) { words.insert(words.end(), more.begin(), more.end()); };
    add(viewArguments(session.instance(), session.pictureSize(), session.shownBuffer()));
    if (kind_ == Dialog::Study) {
        for (const std::string& sweep : split(sweeps_, ' ')) {
            add(sweep.empty() ? Arguments() : Arguments{"--sweep", sweep});
        }
        add(trim(budget_).empty() ? Arguments() : Arguments{"--budget", std::string(trim(budget_))});
        add(tune_ ? Arguments{"--tune"} : Arguments());
    } else {
        const Arguments sideB = session.sideBArguments();
        add(sideB.empty() && kind_ == Dialog::Flicker ? Arguments{"--vs", "method=reference"} : sideB);
    }
    if (motion_ != Motion::None) {
        add({"--path", motion_ == Motion::Orbit ? "orbit" : bench.cameraPath});
    }
    if (motion_ != Motion::None || kind_ != Dialog::Study) {
        add({"--frames", std::to_string(frames_)});
    }
    if (kind_ != Dialog::Flicker) {
        add({"-o", output_});
    }
    return words;
}

void JobDialog::start(Workbench& bench) {
    const std::optional<io::FramePattern> pattern = io::FramePattern::in(output_);
    const std::filesystem::path first = pattern ? pattern->fileOf(0) : std::filesystem::path(output_);
    if (std::error_code ignored; kind_ != Dialog::Flicker && std::filesystem::exists(first, ignored) &&
                                 std::exchange(mayReplace_, output_) != output_) {
        throw FileError(first, "it exists; press Replace to write over it");
    }
    Arguments words = arguments(bench);
    printIfPossible(stdout, shellCommand(words));
    if (gl::driver().software || bench.deviceChosen) {
        words.insert(words.end(), {"--device", gl::driver().software ? "software" : gl::driver().renderer});
    }
    bench.job.emplace(io::programFile(), std::move(words));
    bench.session.playing = false; // Or the two would share the GPU.
    mayReplace_.clear();
    if (kind_ == Dialog::Study) {
        studied_ = {scene_, bench.session.instance().parameters().changed()};
    }
}

void JobDialog::drawStudyResult(Workbench& bench, const io::Json& result) const {
    ImGui::Separator();
    boldText(summaryOf(*bench.job));
    if (ImGui::Button("Open the page")) {
        const Arguments& words = bench.job->arguments();
        const std::filesystem::path folder = *std::next(std::ranges::find(words, "-o"));
        bench.session.notices.attempt([&] { bench.editor.browse(folder / "index.html"); });
    }
    ImGui::SameLine();
    text("Click a run to take its settings. Those in colour are on the Pareto front.", mutedColor);
    if (!ImGui::BeginTable("runs", 6, ImGuiTableFlags_ScrollY | ImGuiTableFlags_SizingFixedFit)) {
        return;
    }
    ImGui::TableSetupColumn("Setting", ImGuiTableColumnFlags_WidthStretch);
    for (const char* heading : {"Copies", "MAE", "SSIM", "FLIP", result.value("frames", 1) > 1 ? "Flicker" : ""}) {
        ImGui::TableSetupColumn(heading);
    }
    ImGui::TableHeadersRow();
    for (std::size_t index = 0; const io::Json& run : result.at("runs")) {
        ImGui::TableNextColumn();
        if (listedChoice(index++, run.value("label", ""), run == result.at("best"))) {
            bench.session.showScene(
                *studied_.first,
                [base = studied_.second, swept = io::settingsFrom(run.at("swept"))](SceneInstance& instance) {
                    instance.parameters().reset();
                    instance.parameters().assign(base);
                    instance.parameters().assign(swept);
                });
            bench.dialog = Dialog::None;
        }
        for (const auto& [key, digits] :
             {std::pair("copies", 1), {"mae", 4}, {"ssim", 3}, {"flip", 4}, {"flicker", 6}}) {
            ImGui::TableNextColumn();
            text(figureIn(run, key, digits), run.value("pareto", false) ? accentColor : mutedColor);
        }
    }
    ImGui::EndTable();
}

} // namespace vitrine::ui
