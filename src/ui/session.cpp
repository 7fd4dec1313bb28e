#include "ui/session.hpp"

#include "core/error.hpp"
#include "core/terminal.hpp"
#include "gl/driver.hpp"
#include "io/files.hpp"
#include "scene/presets.hpp"
#include "scene/tour.hpp"

#include <cmath>

namespace vitrine::ui {

namespace {

using namespace std::chrono_literals;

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

} // namespace

Session::Session(Start start, Size size) : resolution(gl::driver().software), playing(start.playing), window_(size) {
    resolution.enabled = start.dynamicResolution.value_or(gl::driver().software);
    if (!start.qualityChosen) {
        start.instance->quality().level = gl::driver().software ? Quality::Basic : Quality::High;
    }
    adopt(std::move(start.instance), std::move(start.preset), size);
    resolution.rest();
    buffer = std::move(start.buffer);
    if (!start.warning.empty()) {
        notices.warn(std::move(start.warning));
    }
    if (!start.versus.empty()) {
        compareWith(std::move(start.versus));
    }
}

void Session::showScene(const SceneInfo& scene) {
    notices.attempt([&] {
        LoadRequest request{&scene, findPreset(scene, "default")};
        const Inputs kept = usersFilesFor(scene);
        if (geometryOf(kept)) {
            request.overrides = carriedView();
            const SceneInstance blank(scene);
            std::erase_if(request.overrides.settings, [&blank](const Assignment& setting) {
                return std::ranges::find(blank.parameters(), setting.name, &Parameter::name) ==
                       blank.parameters().end();
            });
        }
        storeInputs(scene, kept, request.overrides);
        load(std::move(request));
    });
}

void Session::showPreset(const Preset& preset) {
    notices.attempt([&] {
        const SceneInfo& scene = preset.scene.empty() ? instance().info() : findScene(preset.scene);
        // The tour applies to the user's own files. Any other preset brings its content with it.
        const bool onTour = std::ranges::find(tour_, preset.file, &Preset::file) != tour_.end();
        LoadRequest request{&scene, preset};
        const Inputs wanted = overlaid(onTour ? usersFilesFor(scene) : Inputs(), placeInputs(scene, preset));
        storeInputs(scene, wanted, request.overrides);
        if (&scene != &instance().info() || wanted != instance().inputs() || preset.fileView) {
            load(std::move(request));
            return;
        }
        const bool keepsView = geometryOf(wanted) != geometryOf(placeInputs(scene, preset));
        const Camera before = instance().camera;
        // What says how the user's file was read must stay, or the view could not be reproduced.
        const std::vector<Assignment> layout = keepsView ? steeringSettings() : std::vector<Assignment>();
        const Quality quality = instance().quality().level;
        instance().apply(preset);
        if (!namesQuality(preset)) {
            instance().quality().level = quality;
        }
        instance().parameters().assign(layout);
        instance().camera = keepsView ? before : instance().camera;
        if (instance().input() && steeringSettings() != lastSteering_) {
            lastSteering_ = steeringSettings();
            load(std::move(request));
        }
        preset_ = preset;
        playing = playing && !preset.time;
        runner_->cut();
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
            if (canRead(scene, file)) {
                opened.inputs.push_back({"", file});
            }
        }
        const Inputs added = placeInputs(scene, opened);
        const Inputs inputs = overlaid(&scene == &present ? instance().inputs() : usersFilesFor(scene), added);
        if (&scene == &present && !geometryOf(added)) {
            replaceBesideGeometry(inputs);
            return;
        }
        LoadRequest request{&scene, findPreset(scene, "default")};
        storeInputs(scene, inputs, request.overrides);
        for (const Assignment& setting : &scene == &present ? steeringSettings() : std::vector<Assignment>()) {
            // A clip's name means nothing in another file.
            if (const Parameter& parameter = instance().parameters()[setting.name];
                parameter.movesContent() || !parameter.isInContentUnits()) {
                request.overrides.settings.push_back(setting);
            }
        }
        load(std::move(request));
    });
}

void Session::clearSlot(std::size_t slot) {
    notices.attempt([&] {
        Inputs inputs = instance().inputs();
        inputs.at(slot).reset();
        if (geometryOf(inputs) == geometryOf(instance().inputs())) {
            replaceBesideGeometry(inputs);
            return;
        }
        LoadRequest request{&instance().info(), findPreset(instance().info(), "default")};
        storeInputs(instance().info(), inputs, request.overrides);
        load(std::move(request));
    });
}

/// The view and the settings stay, but a new sky brings its own sun.
void Session::replaceBesideGeometry(const Inputs& inputs) {
    Preset view = instance().snapshot();
    view.time = playing ? std::nullopt : view.time;
    std::erase_if(view.settings, [](const Assignment& setting) { return setting.name == "sun"; });
    storeInputs(instance().info(), inputs, view);
    load({&instance().info(), std::move(view)});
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

void Session::compareWith(std::vector<Assignment> overrides) {
    notices.attempt([&] { sideB_ = std::make_unique<SideB>(instance(), std::move(overrides)); });
}

void Session::seek(double time) {
    playing = false;
    const double stepped = std::round(std::max(time, 0.0) / timeStep) * timeStep;
    if (std::abs(stepped - instance().time) > 1.5 * timeStep) {
        runner_->cut();
        if (sideB_) {
            sideB_->runner().cut();
        }
    }
    instance().time = stepped;
}

void Session::update(double elapsedSeconds, Size window) {
    window_ = window;
    finishLoading(scaledSize(window, resolution.scale()));
    reloadIfSteered();
    reloadShaders();
    if (playing) {
        // By the display's own clock, though never so far that a stall skips what the user was watching.
        instance().time = std::fmod(instance().time + std::min(elapsedSeconds, 0.25), timeRange.max);
    }
    instance().followFileView();
    drawSides(chooseSize(elapsedSeconds));
}

void Session::sharpen() {
    if (runner_->hasPicture() && runner_->picture().size() != window_) {
        runner_->drawStill({.size = window_, .mode = FrameMode::Interactive, .inspected = buffer});
    }
}

Size Session::chooseSize(double elapsedSeconds) {
    const bool moved = std::exchange(lastCamera_, instance().camera) != instance().camera;
    const bool scrubbed = std::exchange(lastTime_, instance().time) != instance().time;
    const bool changing = playing || moved || scrubbed || lastGoodSettings_ != instance().parameters().changed();
    if (sideB_) {
        resolution.rest(); // Errors and times must be those of the window's size.
    }
    const FrameClock clock{runner_->timing().milliseconds, 1000.0 * elapsedSeconds};
    return resolution.next(window_, clock, changing && !sideB_);
}

std::string_view Session::shownBuffer() const {
    if (sideB_) {
        return sideB_->commonBuffer(*runner_, buffer);
    }
    return runner_->outputs().find(buffer) != nullptr ? buffer : std::string_view();
}

std::vector<Assignment> Session::steeringSettings() {
    std::vector<Assignment> settings = instance().parameters().changed();
    std::erase_if(settings,
                  [&](const Assignment& setting) { return !instance().parameters()[setting.name].steersLoading(); });
    return settings;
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
    const auto moves = [&](const Parameter& parameter) {
        const auto valueIn = [&parameter](const std::vector<Assignment>& settings) {
            const auto found = std::ranges::find(settings, parameter.name(), &Assignment::name);
            return found != settings.end() ? found->value : parameter.defaultValue();
        };
        return parameter.movesContent() && valueIn(before) != parameter.value();
    };
    if (std::ranges::any_of(instance().parameters(), moves)) {
        view.pose.reset();
        view.fovDegrees.reset();
    }
    view.time.reset();
    load({&instance().info(), std::move(view)});
}

void Session::finishLoading(Size size) {
    if (!loader_ || !loader_->finished()) {
        return;
    }
    if (const std::optional<LoadRequest> next = std::exchange(queued_, std::nullopt)) {
        loader_.emplace(*next);
        return;
    }
    notices.attempt([&] {
        std::unique_ptr<SceneInstance> loaded = loader_->take();
        if (!namesQuality(loader_->request().preset)) {
            loaded->quality().level = instance().quality().level;
        }
        adopt(std::move(loaded), loader_->request().preset, size);
    });
    loader_.reset();
}

void Session::adopt(std::unique_ptr<SceneInstance> instance, Preset preset, Size size) {
    auto next = std::make_unique<Runner>(std::move(instance));
    next->draw({.size = size, .mode = FrameMode::Interactive});
    tour_ = tourOf(next->instance().info());

    if (runner_) {
        for (const std::string& warning : next->instance().contentInfo().warnings) {
            notices.warn(warning);
        }
        playing = !preset.time;
    }
    sideB_.reset();
    runner_ = std::move(next);
    preset_ = std::move(preset);
    lastGoodSettings_ = runner_->instance().parameters().changed();
    lastSteering_ = steeringSettings();
    lastCamera_ = runner_->instance().camera;
    lastTime_ = runner_->instance().time;
    buffer.clear();
    ++generation_;
}

void Session::reloadShaders() {
    if (std::chrono::steady_clock::now() < nextShaderCheck_) {
        return;
    }
    nextShaderCheck_ = std::chrono::steady_clock::now() + 250ms;
    const gl::ReloadResult result = gl::reloadChangedPrograms();
    if (result.errors != shaderErrors_ && !result.errors.empty()) {
        printIfPossible(stderr, result.errors);
    }
    shaderErrors_ = result.errors;
    if (result.reloaded > 0) {
        notices.inform("Shaders reloaded");
        runner_->cut();
    }
}

void Session::drawSides(Size size) {
    const FrameOptions options{.size = size, .mode = FrameMode::Interactive, .inspected = buffer};
    if (notices.attempt([&] { runner_->draw(options); })) {
        lastGoodSettings_ = instance().parameters().changed();
    } else {
        instance().parameters().reset();
        instance().parameters().assign(lastGoodSettings_);
        notices.attempt([&] { runner_->draw(options); });
    }
    if (sideB_ && (!runner_->hasPicture() || !notices.attempt([&] { sideB_->draw(*runner_, options); }))) {
        sideB_.reset();
    }
    // A reference could never finish if what it shows kept moving.
    if (runner_->outputs().progress < 1.0F || (sideB_ && sideB_->runner().outputs().progress < 1.0F)) {
        playing = false;
    }
}

} // namespace vitrine::ui
