#include "app/command_context.hpp"
#include "app/commands.hpp"
#include "app/console.hpp"
#include "app/html_page.hpp"
#include "core/text.hpp"
#include "io/files.hpp"
#include "io/image/images.hpp"
#include "scene/capture.hpp"
#include "scene/command_line.hpp"
#include "scene/tour.hpp"

#include <ranges>

namespace vitrine::app {
namespace {

std::filesystem::path pictureOf(const ViewRequest& request, const std::filesystem::path& folder) {
    return folder / request.scene->id / (request.preset.name + ".png");
}

/// What opens the same view in the window.
std::string windowCommandFor(const ViewRequest& request) {
    std::string command = fmt::format("vitrine {} --preset {}", request.scene->id, presetWord(request.preset));
    for (const Assignment& setting : request.overrides.settings) {
        command += " --set " + shellWord(setting.name + "=" + toText(setting.value));
    }
    return command;
}

/// Renders one preset into the folder, and returns its figure for the page.
std::string renderFigure(const ViewRequest& request, const std::filesystem::path& folder, io::FileGuard& guard) {
    const std::filesystem::path file = pictureOf(request, folder);
    const Size size = request.size.value_or(defaultSize);
    {
        Progress progress("Rendering " + request.scene->id + "/" + request.preset.name);
        progress.show(0.0F);
        Runner runner(request.open(guard));
        runner.drawStill({.size = size, .onProgress = progress.listener()});
        io::createDirectories(file.parent_path());
        io::writePng(file, captureDisplayed(runner));
    }
    fmt::print("{}\n", file.string());
    return fmt::format(R"(<figure><a href="{0}"><img src="{0}" width="{1}" height="{2}" alt="{4}"></a>)"
                       "<figcaption><strong>{3}</strong> {4}<code>{5}</code></figcaption></figure>\n",
                       urlSegment(request.scene->id) + "/" + urlSegment(file.filename().string()), size.width,
                       size.height, escapeMarkup(request.preset.name), escapeMarkup(request.preset.caption),
                       escapeMarkup(windowCommandFor(request)));
}

/// One request for each picture, in a list for each scene.
std::vector<std::vector<ViewRequest>> planGallery(const GalleryOptions& options) {
    std::vector<std::vector<ViewRequest>> plan;
    for (const SceneInfo* scene : chosenScenes(options.scenes)) {
        const ViewRequest base = ViewRequest::resolve(
            scene->id, {.preset = options.preset, .settings = options.settings, .size = options.size});
        plan.emplace_back();
        for (const Preset& preset : options.preset ? std::vector{base.preset} : tourOf(*scene)) {
            plan.back().emplace_back(base).preset = preset;
        }
    }
    return plan;
}

} // namespace

ExitStatus gallery(const GalleryOptions& options) {
    const std::vector<std::vector<ViewRequest>> plan = planGallery(options);
    const std::filesystem::path folder = options.output;
    io::FileGuard guard;
    guard.writes("-o", folder / "index.html");
    for (const ViewRequest& request : std::views::join(plan)) {
        guard.writes("-o", pictureOf(request, folder));
        request.protect(guard);
    }
    io::createDirectories(folder);
    io::requireWritable(folder / "index.html");

    const CommandContext context(options.device);
    std::string links;
    std::string sections;
    for (const std::vector<ViewRequest>& requests : plan) {
        const SceneInfo& scene = *requests.front().scene;
        links += fmt::format(R"(<a href="#{}">{}</a> )", urlSegment(scene.id), escapeMarkup(scene.title));
        sections += fmt::format("<h2 id=\"{}\">{}</h2>\n<p>{}</p>\n<div class=\"grid\">\n", escapeMarkup(scene.id),
                                escapeMarkup(scene.title), escapeMarkup(scene.summary));
        for (const ViewRequest& request : requests) {
            sections += renderFigure(request, folder, guard);
        }
        sections += "</div>\n";
    }
    io::writeFile(folder / "index.html",
                  htmlPage("Vitrine gallery", fmt::format("<p>Rendered by {}.</p>\n<nav>{}</nav>\n{}",
                                                          escapeMarkup(gl::driver().renderer), links, sections)));
    fmt::print("{}\n", (folder / "index.html").string());
    return ExitStatus::Done;
}

} // namespace vitrine::app
