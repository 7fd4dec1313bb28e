#include "gpu/frame.hpp"

#include <algorithm>

namespace vitrine {

const ExposedBuffer* FrameOutputs::find(std::string_view name) const {
    const auto found =
        std::ranges::find_if(buffers, [name](const ExposedBuffer& buffer) { return buffer.info->name == name; });
    return found != buffers.end() ? &*found : nullptr;
}

Frame::Frame(const Moment& moment, const FrameOptions& options, std::span<const BufferInfo> declared,
             gl::PassRecorder& recorder, FrameOutputs& outputs)
    : moment_(moment), options_(options), declared_(declared), recorder_(recorder), outputs_(outputs) {
    outputs.buffers.clear();
    outputs.counters.clear();
    outputs.coverage = nullptr;
    outputs.drawn = nullptr;
    outputs.toneMapping = {};
    outputs.progress = 1.0F;
    outputs.referenceSeconds = 0.0;
    outputs.refinesByItself = false;
    outputs.transients.beginFrame();
    if (options.allocatesTarget) {
        outputs.color.ensure({.format = gl::Format::Rgba16F, .size = size(), .filter = gl::Filter::Linear});
    }
    recorder.bindUniforms(gl::UniformSlot::View, view().uniforms(time()));
}

void Frame::setCamera(const Camera& camera) {
    moment_.view.camera = camera;
    recorder_.bindUniforms(gl::UniformSlot::View, view().uniforms(time()));
}

void Frame::renderSubview(const Moment& moment, FrameOutputs& outputs, const std::function<void(Frame&)>& draw) {
    Frame subview(moment, options_, declared_, recorder_, outputs);
    draw(subview);
    for (const Counter& counter : outputs.counters) {
        count(counter.name, counter.value);
    }
    recorder_.bindUniforms(gl::UniformSlot::View, view().uniforms(time()));
}

void Frame::adoptBuffers(const FrameOutputs& subview) {
    outputs_.buffers.insert(outputs_.buffers.end(), subview.buffers.begin(), subview.buffers.end());
    outputs_.coverage = subview.coverage;
    outputs_.drawn = subview.drawn;
}

void Frame::runAsHelper(std::string_view group, const std::function<void()>& draw) {
    const std::string_view outer = std::exchange(recorder_.timerGroup, group);
    draw();
    recorder_.timerGroup = outer;
}

gl::Pass Frame::pass(gl::PassLabel label, gl::PassState state) {
    const gl::Texture* target = state.color.slots[0].texture;
    if (!state.viewport && target != nullptr && target->size() == moment_.storage) {
        state.viewport = gl::Viewport{.size = view().size};
    }
    return {recorder_, label, state};
}

void Frame::expose(std::string_view name, const gl::Texture& texture, Range<float> range) {
    if (declared_.empty() || !recorder_.timerGroup.empty()) {
        return;
    }
    const auto info = std::ranges::find(declared_, name, &BufferInfo::name);
    if (info == declared_.end()) {
        throw std::logic_error(fmt::format("buffer '{}' is exposed but not declared", name));
    }
    outputs_.buffers.push_back({&*info, &texture, range});
}

const ExposedBuffer& Frame::exposed(std::string_view name) const {
    const ExposedBuffer* buffer = outputs_.find(name);
    if (buffer == nullptr) {
        throw std::logic_error(fmt::format("buffer '{}' has not been exposed", name));
    }
    return *buffer;
}

void Frame::count(std::string_view name, double amount) {
    if (!recorder_.timerGroup.empty()) {
        return;
    }
    const auto known = std::ranges::find(outputs_.counters, name, &Counter::name);
    (known != outputs_.counters.end() ? *known : outputs_.counters.emplace_back(Counter{name})).value += amount;
}

void Frame::reportProgress(float fraction) {
    outputs_.progress = fraction;
    if (options_.onProgress) {
        options_.onProgress(fraction);
    }
}

} // namespace vitrine
