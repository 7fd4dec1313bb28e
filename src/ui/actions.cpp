#include "ui/actions.hpp"

#include "core/terminal.hpp"
#include "io/files.hpp"
#include "io/image/images.hpp"
#include "scene/capture.hpp"
#include "scene/command_line.hpp"
#include "ui/bookmarks.hpp"

#include <imgui.h>

namespace vitrine::ui::actions {
namespace {

/// The item `step` places from the one whose `name` is `present`; from outside the list if there is none.
template <class List, class Name>
const auto& neighbourIn(const List& list, std::string_view present, Name name, int step) {
    const auto count = std::ssize(list);
    const auto place = std::ranges::find(list, present, name) - list.begin();
    return *(list.begin() + (place == count && step > 0 ? 0 : (place + step + count) % count));
}

ByteImage screenshotOf(Workbench& bench) {
    Session& session = bench.session;
    if (bench.viewport.target.texture() != nullptr) {
        return bench.viewport.target.picture().readBytes().withChannels(3);
    }
    session.sharpen();
    return session.sides() ? session.comparisonSheet() : captureDisplayed(session.runner(), session.shownBuffer());
}

} // namespace

void flipScene(Workbench& bench, int step) {
    bench.session.showScene(neighbourIn(allScenes(), bench.session.instance().info().id, &SceneInfo::id, step));
}

void flipPreset(Workbench& bench, int step) {
    Session& session = bench.session;
    if (!session.tour().empty()) {
        session.showPreset(neighbourIn(session.tour(), session.preset().name, &Preset::name, step));
    }
}

void flipMethod(Workbench& bench, int step) {
    Parameter& method = bench.session.instance().parameters()["method"];
    method.assign(neighbourIn(method.options(), toText(method.value()), &Option::name, step).name);
}

void flipBuffer(Workbench& bench, int step) {
    Buffers buffers = bench.session.instance().buffers();
    buffers.emplace_back(); // The picture.
    bench.session.inspection.shown.reset();
    bench.session.buffer = neighbourIn(buffers, bench.session.buffer, &BufferInfo::name, step).name;
}

void flipLayout(Workbench& bench, int step) {
    bench.viewport.layout = static_cast<CompareLayout>((static_cast<int>(bench.viewport.layout) + step + 4) % 4);
}

void stepTime(Workbench& bench, int step) {
    bench.session.seek(bench.session.instance().time + (step * timeStep));
}

void toggleQuality(Workbench& bench) {
    if (QualitySettings& quality = bench.session.instance().quality(); quality.declared()) {
        quality.level = quality.level == Quality::High ? Quality::Basic : Quality::High;
        bench.session.notices.inform(quality.level == Quality::High ? "High quality" : "Basic quality");
    }
}

void toggleReference(Workbench& bench) {
    const std::vector<Assignment> reference{{"method", std::string("reference")}};
    if (const SideB* side = bench.session.sideB(); side != nullptr && side->overrides() == reference) {
        bench.session.stopComparing();
    } else {
        bench.session.compareWith(reference);
    }
}

void compareWithOriginal(Workbench& bench) {
    bench.session.instance().forks().shaders = ShaderChoice::Forked;
    bench.session.compareWith({{"shaders", std::string("original")}});
}

void toggleInspector(Workbench& bench) {
    Inspection& inspection = bench.session.inspection;
    inspection.setOpen(!inspection.isOpen());
    bench.session.playing = bench.session.playing && !inspection.isOpen();
    bench.overlayShown = true;
}

void undoOrRedo(Workbench& bench, int step) {
    if (SideB* side = bench.editingSideB ? bench.session.sideB() : nullptr) {
        side->replaceOverrides(side->history.move(step));
    } else {
        bench.session.notices.attempt([&] { bench.session.moveInHistory(step); });
    }
}

void zoomText(Workbench& bench, int step) {
    bench.layout.zoom = std::clamp(bench.layout.zoom + (0.125F * static_cast<float>(step)), minZoom, maxZoom);
}

const std::vector<Preset>& bookmarks(Workbench& bench) {
    if (std::exchange(bench.bookmarksGeneration, bench.session.generation()) != bench.session.generation()) {
        bench.bookmarks = bookmarksFor(bench.session.instance(), bench.session.notices);
    }
    return bench.bookmarks;
}

void addBookmark(Workbench& bench, std::string caption) {
    if (bench.session.notices.attempt([&] { ui::addBookmark(bench.session.instance(), std::move(caption)); })) {
        bench.bookmarksGeneration = 0;
        bench.session.notices.inform("Bookmarked this view");
    }
}

void flipBookmark(Workbench& bench, int step) {
    SceneInstance& instance = bench.session.instance();
    const std::vector<Preset>& all = bookmarks(bench);
    if (all.empty()) {
        bench.session.notices.inform("There is no bookmark here yet; Ctrl+B makes one");
        return;
    }
    const auto present = std::ranges::find(all, instance.pose(), &Preset::pose);
    bench.session.notices.attempt([&] {
        goToBookmark(neighbourIn(all, present != all.end() ? present->name : "", &Preset::name, step), instance);
    });
}

void resetCamera(Workbench& bench) {
    bench.session.instance().camera = bench.session.instance().contentInfo().camera;
}

void saveScreenshot(Workbench& bench) {
    Session& session = bench.session;
    if (!session.runner().hasPicture()) {
        return;
    }
    session.notices.attempt([&] {
        const std::filesystem::path file = io::unusedName(session.instance().info().id, ".png");
        io::writePng(file, screenshotOf(bench));
        session.notices.inform("Saved " + file.string());
    });
}

void copyCommandLine(Workbench& bench) {
    Session& session = bench.session;
    if (!session.runner().hasPicture()) {
        return;
    }
    session.notices.attempt([&] {
        const StillSides* stills = session.stills();
        copyCommand(bench, stills != nullptr && stills->fileA()
                               ? shellCommand(Arguments{"diff", portablePath(stills->fileA()->path),
                                                        portablePath(stills->fileB()->path)})
                               : commandLineFor(session.instance(), session.pictureSize(), session.shownBuffer(),
                                                session.sideBArguments()));
    });
}

void copyCommand(Workbench& bench, const std::string& command) {
    ImGui::SetClipboardText(command.c_str());
    printIfPossible(stdout, command);
    bench.session.notices.inform("Copied the command line");
}

bool saveCameraPath(Workbench& bench) {
    return bench.session.notices.attempt([&] {
        const CameraPath path = pathThrough(bookmarks(bench));
        const std::filesystem::path file = io::unusedName(bench.session.instance().info().id + "-path", ".json");
        io::writeCameraPath(file, path);
        bench.cameraPath = file.string();
        bench.session.notices.inform("Saved " + file.string());
    });
}

} // namespace vitrine::ui::actions
