// The members of Session that run the clock and draw.

#include "ui/session.hpp"

#include "core/terminal.hpp"
#include "gl/driver.hpp"
#include "scene/pass_capture.hpp"

#include <cmath>

namespace vitrine::ui {
namespace {

using namespace std::chrono_literals;

/// A frame that takes longer is felt in the menus.
constexpr double slowMilliseconds = 50.0;

} // namespace

Session::Session(Start start, Size size) : resolution(gl::driver().software), playing(start.playing), fullSize_(size) {
    resolution.enabled = start.dynamicResolution.value_or(gl::driver().software);
    if (!start.qualityChosen) {
        start.instance->quality().level = gl::driver().software ? Quality::Basic : Quality::High;
    }
    adopt(std::move(start.instance), {.preset = std::move(start.preset)}, size);
    resolution.rest();
    buffer = std::move(start.buffer);
    if (!start.warning.empty()) {
        notices.warn(std::move(start.warning));
    }
    if (start.versusImage) {
        compareWithImage(std::move(*start.versusImage));
    } else if (start.versus) {
        compareWith(std::move(*start.versus));
    }
}

void Session::startAfresh(Size size) {
    drawn_ = subject(size);
    drawn_.buffer.clear();
    drawn_.versus.reset();
    settling_ = Settling(runner_->settlingFrames(frameOptions(size)) + 1);
    costs_ = {};
    costs_.noteChange(1, size);
    inspection.forget();
    ++generation_;
}

void Session::moveInHistory(int step) {
    history_.record(instance().parameters().changed());
    instance().parameters().reset();
    instance().parameters().assign(history_.move(step));
}

void Session::cut() {
    runner_->cut();
    if (sideB_) {
        sideB_->runner().cut();
    }
    wasCut_ = true;
}

void Session::seek(double time) {
    playing = false;
    const double stepped = std::round(std::max(time, 0.0) / timeStep) * timeStep;
    if (std::abs(stepped - instance().time) > 1.5 * timeStep) {
        cut();
    }
    instance().time = stepped;
}

void Session::update(double elapsedSeconds, Size picture, Attention attention) {
    picture = stills_ && stills_->a() == nullptr ? stills_->size() : picture;
    const bool resized = std::exchange(fullSize_, picture) != picture;
    finishLoading(scaledSize(picture, resolution.scale()));
    reloadIfSteered();
    watchShaders();
    if (!attention.editing) {
        history_.record(instance().parameters().changed());
        if (sideB_) {
            sideB_->history.record(sideB_->overrides());
        }
    }
    const bool holding =
        lastMilliseconds_ > slowMilliseconds && (attention.justUsedMenus || (attention.menuOpen && playing));
    if (playing && !holding) {
        // By the display's own clock, though never so far that a stall skips what the user was watching.
        instance().time = std::fmod(instance().time + std::min(elapsedSeconds, 0.25), timeRange.max);
    }
    instance().followFileView();
    const Size size = chooseSize(elapsedSeconds);
    // Growing back to full size can wait for the menus too.
    const bool growing = !resized && !isComparing() && size.area() > drawn_.size.area();
    drawIfNeeded(holding && growing ? drawn_.size : size, holding);
    if (!attention.editing) {
        history_.amend(instance().parameters().changed()); // A scene may note things in its parameters as it draws.
    }

    costs_.record(runner_->timing());
    activity_ = nextActivity(attention, holding, updateError());
}

Session::Activity Session::nextActivity(Attention attention, bool holding, bool measured) const {
    if (holding && !attention.justUsedMenus) {
        return loader_ ? Activity::Waiting : Activity::Resting; // It takes an event to close the menu.
    }
    if (runner_->hasPicture() && (playing || wantsFrame())) {
        return holding ? Activity::Waiting : Activity::Drawing;
    }
    return loader_ || !measured || isRefining() || drawn_.size != fullSize_ ? Activity::Waiting : Activity::Resting;
}

void Session::sharpen() {
    if (runner_->hasPicture() && runner_->picture().size() != fullSize_) {
        costs_.noteChange(runner_->framesDrawn() + 1, fullSize_);
        runner_->drawStill(frameOptions(fullSize_));
        drawn_.size = fullSize_;
    }
}

Session::Subject Session::subject(Size size) {
    return {instance().camera,
            instance().time,
            instance().parameters().changed(),
            sideB_ ? std::optional(sideB_->overrides()) : std::nullopt,
            buffer,
            size};
}

FrameOptions Session::frameOptions(Size size) const {
    return {.size = size, .mode = FrameMode::Interactive, .inspected = buffer};
}

bool Session::isRefining() const {
    return runner_->outputs().progress < 1.0F || (sideB_ && sideB_->runner().outputs().progress < 1.0F);
}

bool Session::wantsFrame() const {
    if (drawn_.size == fullSize_ && !settling_.done()) {
        return true;
    }
    return isRefining() ? std::chrono::steady_clock::now() >= nextLookAtReference_ : inspection.awaitsCapture();
}

Size Session::chooseSize(double elapsedSeconds) {
    const bool changing = playing || instance().camera != drawn_.camera || instance().time != drawn_.time ||
                          instance().parameters().changed() != drawn_.settings;
    // Errors, times and inspected targets must be those of the full size.
    const bool exact = isComparing() || inspection.isOpen();
    if (exact) {
        resolution.rest();
    }
    const FrameClock clock{justTimed_ ? runner_->timing().milliseconds : 0.0, 1000.0 * elapsedSeconds};
    return resolution.next(fullSize_, clock, changing && !exact);
}

bool Session::watchShaders() {
    if (std::chrono::steady_clock::now() < nextShaderCheck_) {
        return false;
    }
    nextShaderCheck_ = std::chrono::steady_clock::now() + 200ms;
    const gl::ReloadResult result = gl::reloadChangedPrograms();
    const bool newErrors = std::exchange(shaderErrors_, result.errors) != result.errors;
    if (newErrors && !result.errors.empty()) {
        printIfPossible(stderr, result.errors);
    }
    if (result.reloaded > 0) {
        notices.inform("Shaders reloaded");
        runner_->noteNewShaders();
        if (sideB_ && !sideB_->runner().hasFrozenShaders()) {
            sideB_->runner().noteNewShaders();
        }
        wasCut_ = true;
    }
    const bool news = newErrors || result.reloaded > 0;
    shaderRevision_ += news ? 1 : 0;
    return news;
}

void Session::drawIfNeeded(Size size, bool holding) {
    const Subject now = subject(size);
    const bool changed = wasCut_ || now != drawn_;

    justTimed_ = false;
    if (!changed && (holding || !runner_->hasPicture() || !wantsFrame())) {
        return;
    }
    if (wasCut_ || now.settings != drawn_.settings || now.size != drawn_.size || now.buffer != drawn_.buffer) {
        costs_.noteChange(runner_->framesDrawn() + 1, size);
    }
    wasCut_ = false;
    const auto start = std::chrono::steady_clock::now();
    drawSides(size, changed);
    lastMilliseconds_ =
        std::max(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count(),
                 runner_->timing().milliseconds);
    if (changed) {
        // Some results are read back a frame late, or on a GPU several.
        const int late = gl::driver().software ? 1 : 4;
        const FrameOptions options = frameOptions(size);
        settling_ = Settling(
            late + std::max(runner_->settlingFrames(options), sideB_ ? sideB_->runner().settlingFrames(options) : 0));
    }
    settling_.noteFrame(lastMilliseconds_);
    // Frames would only take the cores from a ray tracer.
    const bool traced = runner_->outputs().refinesByItself || (sideB_ && sideB_->runner().outputs().refinesByItself);
    nextLookAtReference_ =
        std::chrono::steady_clock::now() +
        std::chrono::milliseconds(traced ? std::lround(std::min(4.0 * lastMilliseconds_, 1000.0)) : 0);
    drawn_ = subject(size);
}

void Session::drawSides(Size size, bool changed) {
    const FrameOptions options = frameOptions(size);
    const bool settled = !changed && settling_.done() && !isRefining();
    const std::optional<inspect::CaptureOptions> capture = inspection.nextCapture(changed, settled);
    std::optional<inspect::CapturedFrame> captured;
    const bool drew = notices.attempt([&] {
        if (capture) {
            captured = capturePasses(*runner_, *capture,
                                     [&](gl::PassObserver* observer) { runner_->draw(options, observer); });
        } else {
            runner_->draw(options);
        }
    });
    if (!drew) {
        if (instance().parameters().changed() == drawn_.settings) {
            // Either may be what there was no room for.
            inspection.setOpen(false);
            stills_.reset();
        }
        instance().parameters().reset();
        instance().parameters().assign(drawn_.settings);
        notices.attempt([&] { runner_->draw(options); });
    }
    inspection.noteFrame(std::move(captured), settled);
    justTimed_ = !capture;
    if (sideB_ && (!runner_->hasPicture() || !notices.attempt([&] { sideB_->draw(*runner_, options); }))) {
        sideB_.reset();
    }
    error_.outdate();
    // A reference could never finish if what it shows kept moving.
    playing = playing && !isRefining();
}

} // namespace vitrine::ui
