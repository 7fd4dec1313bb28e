#include "scenes/camera-effects/filters.hpp"

namespace vitrine::optics {
namespace {

float inPixels(float percentOfHeight, const Frame& frame) {
    return 0.01F * percentOfHeight * frame.size().vec().y;
}

} // namespace

void Filters::declare(Buffers& buffers) {
    buffers.push_back({"confusion", "The radius of the circle of confusion in pixels, negative before the focus"});
    Bokeh::declare(buffers);
    buffers.push_back(
        {"velocity", "Motion over half the exposure in heights of the picture, for streaks", BufferKind::Vector});
    buffers.push_back({"bodies", "The number of each pixel's body over 255, for matrices"});
}

void Filters::draw(Frame& frame, const FilterInputs& subject, const Settings& settings) {
    if (settings.shutterSeconds == 0.0F) {
        defocus(frame, subject.color, subject, settings);
    } else if (subject.lens.aperture == 0.0F) {
        streak(frame, frame.target(), subject, settings);
    } else {
        // Motion first: velocities have sharp outlines, which would show if they were laid over a defocused picture.
        streaked_.ensure(frame.target().spec());
        streak(frame, streaked_, subject, settings);
        defocus(frame, streaked_, subject, settings);
    }
}

void Filters::streak(Frame& frame, const gl::Texture& target, const FilterInputs& subject, const Settings& settings) {
    constexpr float gain = 4.0F;
    const double previous = frame.time() - static_cast<double>(0.5F * settings.shutterSeconds / gain);
    const ShutterInputs shutter{.color = subject.color,
                                .surfaces = subject.surfaces,
                                .drawables = subject.drawables,
                                .previous = {subject.cameraAt(previous), previous},
                                .gain = gain,
                                .longestStreak = inPixels(settings.longestStreak, frame),
                                .taps = settings.shutterTaps,
                                .confusion = subject.lens.confusionIn(frame.view())};
    if (settings.motionBlur == MotionBlurMethod::Matrices) {
        matrixBlur_.draw(frame, target, shutter, settings.matrices);
    } else {
        streakBlur_.draw(frame, target, shutter);
    }
}

void Filters::defocus(Frame& frame, const gl::Texture& color, const FilterInputs& subject, const Settings& settings) {
    const Defocus input{color, subject.surfaces.depth, subject.lens, inPixels(settings.largestBlur, frame)};
    if (settings.method == Method::Bokeh) {
        bokeh_.draw(frame, frame.target(), input, settings.bokeh);
    } else {
        disc_.draw(frame, frame.target(), input, settings.method == Method::Disc ? DiscTaps::Even : DiscTaps::Gaussian,
                   settings.disc);
    }
    if (frame.wants("confusion")) {
        confusion_.ensure({.format = gl::Format::R32F, .size = frame.size()});
        const auto pass = frame.pass({"inspect/confusion", "Finds each pixel's circle of confusion, for viewing"},
                                     {.color = confusion_});
        bindLens(pass, frame.view(), input);
        pass.program(confusionProgram_).textures({input.depth}).drawFullscreen();
        frame.expose("confusion", confusion_, {-input.largestRadius, input.largestRadius});
    }
}

} // namespace vitrine::optics
