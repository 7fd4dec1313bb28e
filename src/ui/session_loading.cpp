// The members of Session that choose what it shows.

#include "io/files.hpp"
#include "io/image/panoramas.hpp"
#include "scene/presets.hpp"
#include "scene/tour.hpp"
#include "ui/session.hpp"

namespace vitrine::ui {
namespace {

/// A scene that can take the file: the present one, or the default one before any other. Null if there is none.
const SceneInfo* sceneThatReads(const std::filesystem::path& file, const SceneInfo& present) {
    const auto reads = [&file](const SceneInfo& scene) { return canRead(scene, file); };
    if (reads(present) || reads(defaultScene())) {
        return reads(present) ? &present : &defaultScene();
    }
    const auto other = std::ranges::find_if(allScenes(), reads);
    return other == allScenes().end() ? nullptr : &*other;
}

/// Puts first what decides the scene: a model, whose textures may look like other inputs, and a panorama last of all.
void sortByLead(std::vector<std::filesystem::path>& files) {
    std::ranges::stable_sort(files, {}, [](const std::filesystem::path& file) {
        return std::pair(!mayBe(InputKind::Model, file), mayBe(InputKind::Panorama, file));
    });
}

void dropSetting(Preset& preset, std::string_view name) {
    std::erase_if(preset.settings, [name](const Assignment& setting) { return setting.name == name; });
}

} // namespace

void Session::showScene(const SceneInfo& scene, std::function<void(SceneInstance&)> prepare) {
    notices.attempt([&] {
        if (&scene == &instance().info()) {
            abandonLoading();
            if (prepare) {
                prepare(instance());
            }
            return;
        }
        LoadRequest request = requestToVisit(scene);
        request.prepare = std::move(prepare);
        load(std::move(request));
    });
}

LoadRequest Session::requestToVisit(const SceneInfo& scene) {
    LoadRequest request{.scene = &scene, .preset = findPreset(scene, "default")};
    const Inputs kept = usersFilesFor(scene);
    bool sameContent = false;
    if (const auto visit = visits_.find(&scene); visit != visits_.end()) {
        request.preset = visit->second.view;
        request.shownAs = visit->second.preset;
        sameContent = !geometryOf(scene, kept) ||
                      geometryOf(scene, kept) == geometryOf(scene, placeInputs(scene, request.preset));
        request.playing = sameContent ? std::optional(visit->second.playing) : std::nullopt;
        request.preset.time = sameContent ? request.preset.time : std::nullopt;
    }
    if (geometryOf(scene, kept)) {
        request.overrides = carriedView();
        // The file is read as it is here, but a sun that the user set there for it stays.
        for (const Parameter& parameter : instance().parameters()) {
            if (parameter.steersLoading()) {
                dropSetting(request.preset, parameter.name());
            }
        }
        if (sameContent && std::ranges::count(request.preset.settings, "sun", &Assignment::name) > 0) {
            dropSetting(request.overrides, "sun");
        }
        const SceneInstance blank(scene);
        std::erase_if(request.overrides.settings,
                      [&blank](const Assignment& setting) { return !blank.parameters().has(setting.name); });
    }
    storeInputs(scene, kept, request.overrides);
    return request;
}

void Session::showPreset(const Preset& preset) {
    notices.attempt([&] {
        const SceneInfo& scene = preset.scene.empty() ? instance().info() : findScene(preset.scene);
        // The tour applies to the user's own files. Any other preset brings its content with it.
        const bool onTour = isBuiltIn(preset);
        LoadRequest request{&scene, preset};
        const Inputs wanted = overlaid(onTour ? usersFilesFor(scene) : Inputs(), placeInputs(scene, preset));
        storeInputs(scene, wanted, request.overrides);
        if (onTour && &scene == &instance().info()) { // And to their own shaders.
            request.overrides.settings =
                changedWhere([](const Parameter& one) { return one.group() == ForkSettings::group; });
        }
        if (&scene != &instance().info() || wanted != instance().inputs() || preset.fileView) {
            load(std::move(request));
            return;
        }
        const bool keepsView = geometryOf(scene, wanted) != geometryOf(scene, placeInputs(scene, preset));
        const Camera before = instance().camera;
        // What says how the user's file was read must stay, or the view could not be reproduced.
        const std::vector<Assignment> layout = keepsView ? steeringSettings() : std::vector<Assignment>();
        const Quality quality = instance().quality().level;
        instance().apply(preset);
        if (!namesQuality(preset)) {
            instance().quality().level = quality;
        }
        instance().parameters().assign(layout);
        instance().parameters().assign(request.overrides.settings);
        instance().camera = keepsView ? before : instance().camera;
        if (instance().input() && steeringSettings() != lastSteering_) {
            lastSteering_ = steeringSettings();
            load(std::move(request));
        }
        preset_ = preset;
        playing = playing && !preset.time;
        cut();
    });
}

void Session::openFiles(std::vector<std::filesystem::path> files) {
    notices.attempt([&] {
        sortByLead(files);
        const std::filesystem::path& lead = files.at(0);
        if (io::extensionOf(lead) == ".json") {
            showPreset(io::readPreset(lead));
            return;
        }
        // A file that no scene can take stays with the present one, whose error says what it reads.
        const SceneInfo& present = instance().info();
        const SceneInfo* reader = sceneThatReads(lead, present);
        const SceneInfo& scene = reader != nullptr ? *reader : present;
        Preset opened{.input = lead};
        for (const std::filesystem::path& file : std::span(files).subspan(1)) {
            // A picture that comes with a model is its texture, even if it has a panorama's shape.
            if (canRead(scene, file) &&
                (!mayBe(InputKind::Model, lead) || mayBe(InputKind::Model, file) || io::isPanorama(file))) {
                opened.inputs.push_back({"", file});
            }
        }
        const Inputs added = placeInputs(scene, opened);
        const Inputs inputs = overlaid(&scene == &present ? instance().inputs() : usersFilesFor(scene), added);
        if (&scene == &present && !geometryOf(scene, added)) {
            replaceBesideGeometry(inputs);
            return;
        }
        LoadRequest request{&scene, findPreset(scene, "default")};
        storeInputs(scene, inputs, request.overrides);
        for (const Assignment& setting : &scene == &present ? steeringSettings() : std::vector<Assignment>()) {
            // A clip's name or a pixel's size means nothing in another file.
            if (!instance().parameters()[setting.name].isInContentUnits()) {
                request.overrides.settings.push_back(setting);
            }
        }
        standUpright(scene, request.preset, request.overrides);
        load(std::move(request));
    });
}

void Session::clearSlot(std::size_t slot) {
    notices.attempt([&] {
        Inputs inputs = instance().inputs();
        const Input cleared = std::exchange(inputs.at(slot), std::nullopt);
        std::erase_if(visits_, [&cleared](const auto& visit) {
            return std::ranges::count(visit.second.view.files(), cleared, &SlotFile::path) > 0;
        });
        if (geometryOf(instance().info(), inputs) == instance().geometry()) {
            replaceBesideGeometry(inputs);
            return;
        }
        LoadRequest request{&instance().info(), findPreset(instance().info(), "default")};
        storeInputs(instance().info(), inputs, request.overrides);
        load(std::move(request));
    });
}

/// The view and the settings stay, but a new sky brings its own sun and exposure.
void Session::replaceBesideGeometry(const Inputs& inputs) {
    Preset view = instance().snapshot();
    dropSetting(view, "sun");
    dropSetting(view, "exposure");
    storeInputs(instance().info(), inputs, view);
    load({.scene = &instance().info(), .preset = std::move(view), .shownAs = preset_, .playing = playing});
}

/// The user's files that mean the same to a scene, in its slots. Those of the tour are not the user's.
Inputs Session::usersFilesFor(const SceneInfo& scene) {
    const std::vector<InputSlot> from = slotsOf(instance().info());
    const std::vector<InputSlot> to = slotsOf(scene);
    Inputs kept(to.size());
    for (std::size_t slot = 0; slot < from.size(); ++slot) {
        const Input& file = instance().inputs()[slot];
        const auto match = std::ranges::find(to, from[slot].kind, &InputSlot::kind);
        if (match != to.end() && std::ranges::find(tour_, file, &Preset::input) == tour_.end()) {
            kept[static_cast<std::size_t>(match - to.begin())] = file;
        }
    }
    return kept;
}

/// The camera, how the file was read, and the sun that was found for a first view.
Preset Session::carriedView() {
    const Preset now = instance().snapshot();
    Preset view{
        .pose = now.pose, .fovDegrees = now.fovDegrees, .settings = steeringSettings(), .fileView = now.fileView};
    if (const ContentInfo& content = instance().contentInfo(); content.sunForCamera && !content.towardSun) {
        view.settings.push_back({"sun", *content.sunForCamera});
    }
    return view;
}

std::vector<Assignment> Session::changedWhere(const std::function<bool(const Parameter&)>& wanted) {
    std::vector<Assignment> settings = instance().parameters().changed();
    std::erase_if(settings, [&](const Assignment& setting) { return !wanted(instance().parameters()[setting.name]); });
    return settings;
}

void Session::abandonLoading() {
    if (loader_ && loader_->request().scene != &instance().info()) {
        loader_->abandon();
    }
    queued_.reset();
}

void Session::load(LoadRequest request) {
    if (loader_) {
        loader_->abandon();
        queued_ = std::move(request);
    } else {
        loader_.emplace(std::move(request));
    }
}

void Session::reloadIfSteered() {
    const std::vector<Assignment> before = std::exchange(lastSteering_, steeringSettings());
    Preset view = before != lastSteering_ && instance().input() ? instance().snapshot() : Preset();
    if (view.files().empty() || (loader_ && loader_->request().preset.files() != view.files())) {
        return;
    }
    const auto differs = [&before](const Parameter& parameter) {
        const auto found = std::ranges::find(before, parameter.name(), &Assignment::name);
        return parameter.value() != (found != before.end() ? found->value : parameter.defaultValue());
    };
    const auto moves = [&](const Parameter& parameter) { return parameter.movesContent() && differs(parameter); };
    if (std::ranges::any_of(instance().parameters(), moves)) {
        view.pose.reset();
        view.fovDegrees.reset();
    }
    // Another clip starts from its beginning, and plays.
    const bool newClip = instance().parameters().has("animation") && differs(instance().parameters()["animation"]);
    view.time = newClip ? std::nullopt : view.time;
    load({.scene = &instance().info(),
          .preset = std::move(view),
          .shownAs = preset_,
          .playing = newClip ? std::nullopt : std::optional(playing)});
}

void Session::finishLoading(Size size) {
    if (!loader_ || !loader_->finished()) {
        return;
    }
    if (const std::optional<LoadRequest> next = std::exchange(queued_, std::nullopt)) {
        loader_.emplace(*next);
        return;
    }
    if (loader_->abandoned()) {
        loader_.reset();
        return;
    }
    const bool opened = notices.attempt([&] {
        std::unique_ptr<SceneInstance> loaded = loader_->take();
        if (!namesQuality(loader_->request().preset)) {
            loaded->quality().level = instance().quality().level;
        }
        if (loader_->request().prepare) {
            loader_->request().prepare(*loaded);
        }
        adopt(std::move(loaded), loader_->request(), size);
    });
    if (!opened && loader_->request().shownAs) {
        visits_.erase(loader_->request().scene); // Its file may have gone, which must not bar the scene for good.
    }
    loader_.reset();
}

void Session::adopt(std::unique_ptr<SceneInstance> instance, const LoadRequest& request, Size size) {
    auto next = std::make_unique<Runner>(std::move(instance));
    drawFirstFrame(*next, size);
    SceneInstance& shown = next->instance();
    tour_ = tourOf(shown.info());

    if (runner_) {
        for (const std::string& warning : shown.contentInfo().warnings) {
            notices.warn(warning);
        }
        rememberVisit();
        playing = request.playing.value_or(!request.preset.time && shown.isAnimated());
    }
    // Steps that were taken on other content would bring back its lengths and its edits.
    const auto visit = visits_.find(&shown.info());
    const bool returned = visit != visits_.end() &&
                          geometryOf(shown.info(), placeInputs(shown.info(), visit->second.view)) == shown.geometry();
    history_ = returned ? visit->second.history : UndoHistory();
    history_.record(shown.parameters().changed());

    if (runner_ && &shown.info() != &runner_->instance().info()) {
        stills_.reset();
    }
    error_.forget();
    if (runner_ && (&shown.info() != &runner_->instance().info() || !returned)) {
        sideB_.reset();
        buffer.clear();
    }
    runner_ = std::move(next);
    preset_ = request.shownAs.value_or(request.preset);
    lastSteering_ = steeringSettings();
    if (sideB_) { // It must read the files in the new way too.
        const std::unique_ptr<SideB> before = std::move(sideB_);
        compareWith(before->overrides());
        if (sideB_) {
            sideB_->runner().takeShadersOf(before->runner());
        }
    }
    startAfresh(size);
}

/// A fork that does not compile must not keep the user out of the scene in which they would mend it.
void Session::drawFirstFrame(Runner& runner, Size size) {
    const FrameOptions options{.size = size, .mode = FrameMode::Interactive};
    try {
        runner.draw(options);
    } catch (const gl::ShaderError& error) {
        if (std::exchange(runner.instance().forks().shaders, ShaderChoice::Original) == ShaderChoice::Original) {
            throw;
        }
        runner.draw(options);
        notices.warn(fmt::format("a fork does not compile, so the original shaders are shown: {}", error.what()));
    }
}

void Session::rememberVisit() {
    Preset view = instance().snapshot();
    dropSetting(view, "quality"); // The window has one for all scenes.
    visits_[&instance().info()] = {std::move(view), preset_, playing, history_};
}

} // namespace vitrine::ui
