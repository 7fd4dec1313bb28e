#include "pipeline/post_effects.hpp"

namespace vitrine {

void PostEffects::apply(Frame& frame, const FrameOutputs& outputs) {
    const PreviousFrame now{frame.view().camera, frame.time()};
    const PreviousFrame previous = frame.index() == 0 ? now : previous_;
    previous_ = now;
    if (frame.extras().temporal) {
        frame.runAsHelper("quality-taa", [&] { resolve(frame, outputs, previous); });
    }
    if (frame.extras().bloom && outputs.toneMapping.curve != ToneCurve::None) {
        frame.runAsHelper("quality-bloom", [&] { bloom_.apply(frame, {.threshold = 1.3F, .gain = 0.25F}); });
    }
}

bool PostEffects::hasDepth(const FrameOutputs& outputs, Size size) {
    const gl::Texture* depth = outputs.coverage;
    return depth != nullptr && depth->size() == size &&
           (depth->spec().format == gl::Format::Depth32F || depth->spec().format == gl::Format::Depth32FStencil8);
}

const gl::Texture& PostEffects::velocities(Frame& frame, const FrameOutputs& outputs, const PreviousFrame& previous) {
    const bool deep = hasDepth(outputs, frame.size());
    if (!deep) {
        noDepth_.ensure({.format = gl::Format::Depth32F, .size = frame.size()});
    }
    const Drawables nothing;
    // The depth may have been resolved from several samples, and a loose match suits either kind.
    return motion_.velocities(frame, deep && outputs.drawn != nullptr ? *outputs.drawn : nothing,
                              deep ? *outputs.coverage : noDepth_, previous, 1.0F, true);
}

void PostEffects::resolve(Frame& frame, const FrameOutputs& outputs, const PreviousFrame& previous) {
    const gl::Texture& moved = velocities(frame, outputs, previous);
    const TexturePool::Lease samples = frame.transient(frame.target().spec());
    {
        const auto pass = frame.pass({"aa/copy", "Sets this frame's samples aside for the temporal filter"});
        samples.copyFrom(frame.target());
    }
    temporal_.resolve(frame, {{samples, frame.size()}, moved, frame.view().jitter}, {});
}

} // namespace vitrine
