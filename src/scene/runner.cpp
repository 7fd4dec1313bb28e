#include "scene/runner.hpp"

#include "core/error.hpp"
#include "core/sampling.hpp"

namespace vitrine {

void Runner::draw(const FrameOptions& options, gl::PassObserver* observer) {
    drawAt(instance_->time, options, observer);
}

void Runner::drawStill(const FrameOptions& options, std::optional<int> frames, gl::PassObserver* observer) {
    cut();
    for (int toGo = frames.value_or(settlingFrames(options)) - 1; toGo >= 0; --toGo) {
        drawAt(std::max(instance_->time - (toGo * timeStep), 0.0), options, toGo == 0 ? observer : nullptr);
    }
}

int Runner::settlingFrames(const FrameOptions& options) const {
    const int period = extrasFor(options).temporal ? PostEffects::settlingFrames() : 1;
    return (instance_->scene().settlingFrames() + period - 1) / period * period;
}

void Runner::freezeShaders() {
    for (const ShaderChoice choice : {ShaderChoice::Original, ShaderChoice::Forked}) {
        frozenShaders_[choice] = std::make_shared<const gl::ShaderFiles>(shaderFilesFor(choice)->frozen());
    }
}

std::shared_ptr<const gl::ShaderFiles> Runner::shaderFiles() const {
    const ShaderChoice choice = instance_->forks().shaders;
    return frozenShaders_.empty() ? shaderFilesFor(choice) : frozenShaders_.at(choice);
}

Extras Runner::extrasFor(const FrameOptions& options) const {
    Extras extras = instance_->extras();
    // A buffer is shown as its technique made it: with no jitter, and no longer a history.
    const std::string_view shown = options.inspected;
    extras.temporal = extras.temporal && (shown.empty() || shown == "color" || shown == "*");
    return extras;
}

void Runner::drawAt(double time, FrameOptions options, gl::PassObserver* observer) {
    const ForkSettings& forks = instance_->forks();
    const bool newSettings = settingsChanged();
    // No pass knows what a fork reads, so under forks any new setting may outdate what it has kept.
    const bool newShaders = std::exchange(newShaders_, false) || lastShaders_ != forks.shaders ||
                            (newSettings && forks.shaders == ShaderChoice::Forked);
    lastShaders_ = forks.shaders;
    options.extras = extrasFor(options);
    options.redrawsAll = newShaders || observer != nullptr;
    if (newSettings || newShaders || picture_ == nullptr || options.size != picture_->size()) {
        cut();
    }
    picture_ = nullptr; // If the frame throws, there is no picture rather than half of one.
    const std::size_t bytesBefore = gl::allocatedBytes();
    const gl::ShaderScope shaders(shaderFiles());
    recorder_.beginFrame(observer);
    if (forks.shaders == ShaderChoice::Forked) {
        forks.bindSpares(recorder_);
    }

    const int samples = instance_->display().supersampling;
    const bool running = std::exchange(lastTime_, time) != time;
    const gl::Texture* light = &outputs_.color;
    for (int sample = 0; sample < samples; ++sample) {
        View view = instance_->viewAt(time, options.size);
        // Counting down ends on the pixel's centre, so the buffers that the frame leaves are unjittered.
        view.jitter = pixelOffset(static_cast<std::uint32_t>(samples - 1 - sample));
        view.jitter += options.extras.temporal ? PostEffects::jitter(step_) : glm::vec2(0.0F);
        view.anisotropy = options.extras.anisotropy ? 16.0F : 1.0F;
        Frame frame({.view = view, .time = time, .index = step_++, .resampled = running && sample > 0}, options,
                    instance_->buffers(), recorder_, outputs_);
        if (observer != nullptr) {
            outputs_.color.clear(); // Or a pass that draws only a part would seem to have drawn the last frame's rest.
        }
        instance_->scene().render(frame);
        effects_.apply(frame, outputs_);
        instance_->scene().drawInsets(frame);
        if (samples > 1) {
            light = &display_.accumulate(recorder_, outputs_.color, sample, samples);
        }
        frame.expose("color", *light);
        view_ = frame.view();
    }
    DisplaySettings display = instance_->display();
    display.exposureStops += static_cast<float>(instance_->contentInfo().lightStops);
    display.antialiasing = options.extras.temporal ? Antialiasing::Off : display.antialiasing;
    picture_ = &display_.develop(recorder_, *light, display, outputs_.toneMapping);
    gpuBytes_ += gl::allocatedBytes() - bytesBefore; // Unsigned arithmetic wraps to the right total if it shrank.
}

bool Runner::settingsChanged() {
    bool changed = false;
    std::size_t index = 0;
    for (const Parameter& parameter : instance_->parameters()) {
        if (index == lastSettings_.size()) {
            lastSettings_.emplace_back();
        }
        Value& last = lastSettings_[index++];
        if (Value now = parameter.value(); now != last) {
            last = std::move(now);
            changed = true;
        }
    }
    return changed;
}

const ExposedBuffer& Runner::buffer(std::string_view name) const {
    const BufferInfo& info = instance_->buffer(name);
    const ExposedBuffer* found = outputs_.find(name);
    if (found == nullptr) {
        throw InputError("buffer '{}' is not made with method={} and these settings; see 'vitrine describe {}'",
                         info.name, toText(instance_->parameters()["method"].value()), instance_->info().id);
    }
    return *found;
}

float Runner::unitOf(const ExposedBuffer& buffer) const {
    return buffer.info->kind == BufferKind::Light ? std::ldexp(1.0F, instance_->contentInfo().lightStops) : 1.0F;
}

const gl::Texture& Runner::velocitiesSince(const PreviousFrame& previous) {
    const gl::ShaderScope shaders(shaderFiles());
    paintRecorder_.beginFrame();
    const FrameOptions options{.size = view_.size, .allocatesTarget = false};
    FrameOutputs unused;
    Frame frame({.view = view_, .time = lastTime_}, options, {}, paintRecorder_, unused);
    return effects_.velocities(frame, outputs_, previous);
}

const gl::Texture& Runner::paint(const ExposedBuffer& buffer) {
    painted_.ensure(
        {.format = gl::Format::Rgba8, .size = buffer.sizeIn(picture().size()), .filter = gl::Filter::Linear});
    paintRecorder_.beginFrame();
    painter_.paint(gl::Pass(paintRecorder_, "inspect/paint", {.color = painted_}), buffer, painted_.size());
    return painted_;
}

} // namespace vitrine
