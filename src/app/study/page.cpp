#include "app/html_page.hpp"
#include "app/study/results.hpp"
#include "core/color.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"

#include <set>

namespace vitrine::app {
namespace {

/// Beyond this many runs, only those on the front keep their stills, or the page would be too large to send.
constexpr std::size_t mostRunsWithStills = 16;

std::string choiceButton(std::string_view group, std::string_view value, std::string_view words, bool chosen) {
    return fmt::format(R"(<label><input type="radio" name="{}" value="{}"{}><span>{}</span></label>)", group, value,
                       chosen ? " checked" : "", escapeMarkup(words));
}

std::string conclusionsSection(const StudyResults& results) {
    std::string html = R"(<section class="answer">)";
    for (const std::string& sentence : results.conclusions()) {
        html += "<p>" + escapeMarkup(sentence) + "</p>\n";
    }
    return html + "</section>\n";
}

std::string chartSection(const StudyResults& results) {
    std::string buttons;
    std::string charts;
    for (const auto& [metric, key, title] : measure::metricNames) {
        if (metric != measure::Metric::Flicker || results.frames > 1) {
            buttons += choiceButton("metric", key, title, metric == results.metric);
            charts +=
                fmt::format(R"(<div class="chart" data-metric="{}"{}>{}</div>)", key,
                            metric == results.metric ? "" : " hidden", studyChart(results, metric, ChartTheme::Dark));
        }
    }
    return fmt::format("<h2>Cost against error</h2>\n"
                       R"(<div class="controls"><span class="choices">{}</span></div>)"
                       "\n{}\n",
                       buttons, charts);
}

std::string tableSection(const StudyResults& results) {
    const std::vector<std::vector<std::string>> rows = results.rows();
    const auto cells = [](const std::vector<std::string>& row, std::string_view tag) {
        std::string html;
        for (const std::string& cell : row) {
            html += fmt::format("<{0}>{1}</{0}>", tag, escapeMarkup(cell));
        }
        return html;
    };
    std::string html =
        R"(<div class="scroll"><table><tr>)" + cells(rows.front(), "th") + "<th>GPU MiB</th><th></th></tr>\n";
    const std::vector<std::size_t> front = results.front();
    for (std::size_t index = 0; index < results.runs.size(); ++index) {
        const StudyRun& run = results.runs[index];
        const std::string_view standing = std::ranges::count(front, index) > 0 ? "front" : "beaten";
        const std::string_view kind = index == results.best() ? "best" : standing;
        html +=
            fmt::format(R"(<tr class="{0}" data-run="{1}">{2}<td>{3:.0f}</td><td>{0}{4}</td></tr>)"
                        "\n",
                        kind, index, cells(rows[index + 1], "td"), static_cast<double>(run.gpuBytes) / limits::mebibyte,
                        results.fits(run) ? "" : ", over budget");
    }
    html += "</table></div>\n";
    for (const auto& [label, reason] : results.skipped) {
        html += fmt::format("<p>Left out: {}, as {}.</p>\n", escapeMarkup(label), escapeMarkup(reason));
    }
    return html;
}

/// An SVG filter that gives a grey FLIP map the colours of the program's heat maps, and a legend in them.
std::string heatColoring() {
    constexpr int steps = 16;
    std::array<std::string, 3> tables;
    std::string stops;
    for (int step = 0; step <= steps; ++step) {
        const glm::vec3 color = heatColor(static_cast<float>(step) / steps);
        for (int channel = 0; std::string & table : tables) {
            table += fmt::format("{:.3f} ", color[channel++]);
        }
        stops += fmt::format(",#{:02x}{:02x}{:02x}", toByte(color.r), toByte(color.g), toByte(color.b));
    }
    return fmt::format(
        R"(<svg class="unseen"><filter id="heat" color-interpolation-filters="sRGB"><feComponentTransfer>)"
        R"(<feFuncR type="table" tableValues="{}"/><feFuncG type="table" tableValues="{}"/>)"
        R"(<feFuncB type="table" tableValues="{}"/></feComponentTransfer></filter></svg>)"
        R"html(<span id="legend" hidden>0 <i style="background: linear-gradient(90deg{})"></i> 1</span>)html",
        tables[0], tables[1], tables[2], stops);
}

/// Every still is in the page once, in one stack. The script shows two of them.
struct StillStack {
    std::array<std::string, 2> shown; ///< The ids of the left and the right side, at first.
    std::array<std::string, 2> options;
    std::string images;

    void add(const std::string& id, const std::string& label, const Stills& stills, std::size_t reference) {
        std::string classes;
        for (std::size_t side = 0; side < 2; ++side) {
            const bool chosen = id == shown.at(side);
            options.at(side) += fmt::format(R"(<option value="{}" data-reference="r{}"{}>{}</option>)", id, reference,
                                            chosen ? " selected" : "", escapeMarkup(label));
            classes += chosen ? std::array{"left", "right"}.at(side) : "";
        }
        for (const auto& [layer, type, bytes] :
             {std::tuple("measured", "png", &stills.measured), std::tuple("picture", "jpeg", &stills.picture),
              std::tuple("flip", "png", &stills.flip)}) {
            if (!bytes->empty()) {
                images += fmt::format(R"(<img data-still="{}" data-layer="{}" class="{}" alt="{}" draggable="false" )"
                                      R"(src="data:image/{};base64,{}">)"
                                      "\n",
                                      id, layer, std::exchange(classes, ""), escapeMarkup(label), type, base64(*bytes));
            }
        }
    }
};

std::string stillsSection(const StudyResults& results) {
    const std::vector<std::size_t> front = results.front();
    const std::size_t first = results.best().value_or(front.empty() ? 0 : front.front());
    StillStack stack{.shown = {fmt::to_string(first), fmt::format("r{}", results.runs[first].reference)}};
    const bool all = results.runs.size() <= mostRunsWithStills;
    std::set<std::size_t> references;
    for (std::size_t index = 0; index < results.runs.size(); ++index) {
        if (const StudyRun& run = results.runs[index]; all || index == first || std::ranges::count(front, index) > 0) {
            stack.add(fmt::to_string(index), run.label, run.stills, run.reference);
            references.insert(run.reference);
        }
    }
    for (const std::size_t index : references) {
        stack.add(fmt::format("r{}", index), results.references[index].label, results.references[index].stills, index);
    }
    const std::string layers =
        choiceButton("layer", "measured", results.buffer.empty() ? "Picture" : "Buffer " + results.buffer, true) +
        (results.buffer.empty() ? "" : choiceButton("layer", "picture", "Picture", false)) +
        choiceButton("layer", "flip", "FLIP map", false);
    return fmt::format(R"(<h2 id="stills">Stills</h2>
<p>Drag across the picture to wipe. A point of the chart or a row of the table puts its run on the left.{}{}</p>
<div class="controls"><select id="left" aria-label="Left side">{}</select><span class="choices">{}</span>{}
<label><input type="checkbox" id="zoom"> Enlarge</label><select id="right" aria-label="Right side">{}</select></div>
<div id="frame"><div id="stack">
{}<i id="divider"></i></div></div>
<input id="wipe" type="range" min="0" max="100" step="0.5" value="50" aria-label="Wipe">
)",
                       results.frames > 1 ? " These are the last frames." : "",
                       all ? "" : " With so many runs, only those on the front have stills.", stack.options[0], layers,
                       heatColoring(), stack.options[1], stack.images);
}

std::string commandsSection(const StudyResults& results) {
    std::string html = "<h2>The command for each point</h2>\n<p>Each measures that run's error again, and writes a "
                       "sheet of it.</p>\n<dl>\n";
    for (const StudyRun& run : results.runs) {
        html += fmt::format(R"(<dt>{} <button type="button" class="copy">Copy</button></dt><dd><code>{}</code></dd>)"
                            "\n",
                            escapeMarkup(run.label), escapeMarkup(run.command));
    }
    return html + "</dl>\n";
}

std::string methodSection(const StudyResults& results) {
    double seconds = 0.0;
    for (const StudyReference& reference : results.references) {
        seconds += reference.seconds;
    }
    std::vector<std::string> paragraphs{
        fmt::format(
            "A copy is one full-screen pass from R32F to RGBA16F, which took {:.3g} ms. A run's cost is the sum "
            "of the {} times of its passes in these groups: {}. The runs took turns frame by frame, {}. Bars "
            "in the chart go from the fastest times to the 95th percentiles. Frame copies count every pass.",
            results.copyMilliseconds, results.steady ? "mean" : "median", join(results.passes, ", "),
            results.steady ? "with the clock running and caches kept" : "doing all of their work every time"),
        fmt::format(
            "Error is that of {} against {}, which took {:.3g} s. Any noise left in it counts as error. FLIP "
            "(Andersson et al. 2020 and 2021) is how different two pictures look when they alternate, from 0 to 1.",
            results.buffer.empty() ? "the picture as displayed" : "the buffer's values where there is geometry,",
            results.references.size() == 1 ? results.references.front().label : "each run's reference", seconds),
        results.frames > 1
            ? fmt::format("Errors are means over {} frames, 1/60 s apart. Flicker is how much the error of a surface "
                          "changes from one frame to the next.",
                          results.frames)
            : "This is one still, which flatters methods that gather samples over several frames. With --path, a study "
              "measures in motion, and adds flicker."};
    if (const std::optional<TuningSummary>& tuning = results.tuning) {
        paragraphs.push_back(fmt::format("Tuning tried {} settings of: {}. The most promising were measured again with "
                                         "the rest.{}",
                                         tuning->trials, join(tuning->parameters, ", "),
                                         tuning->winner ? fmt::format(" The winner, {}, is saved as {}.",
                                                                      results.runs[*tuning->winner].label,
                                                                      tuning->preset.filename().string())
                                                        : ""));
    }
    std::string html = "<h2>How it was measured</h2>\n";
    for (const std::string& paragraph : paragraphs) {
        html += "<p>" + escapeMarkup(paragraph) + "</p>\n";
    }
    return html;
}

} // namespace

std::string studyPage(const StudyResults& results) {
    const std::string setup =
        fmt::format("{}x{} on {}.{}", results.size.width, results.size.height, results.renderer,
                    results.software ? " This is a software driver, so costs may rank otherwise on a GPU." : "");
    return htmlPage(results.scene->title + (results.subject.empty() ? "" : " on " + results.subject),
                    "<p>" + escapeMarkup(setup) + "</p>\n" + conclusionsSection(results) + chartSection(results) +
                        tableSection(results) + stillsSection(results) + commandsSection(results) +
                        methodSection(results),
                    "study");
}

} // namespace vitrine::app
