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

void PostEffects::resolve(Frame& frame, const FrameOutputs& outputs, const PreviousFrame& previous) {
    const gl::Texture* depth = outputs.coverage;
    const bool hasDepth =
        depth != nullptr && depth->spec().format == gl::Format::Depth32F && depth->size() == frame.size();
    if (!hasDepth) {
        noDepth_.ensure({.format = gl::Format::Depth32F, .size = frame.size()});
        depth = &noDepth_;
    }
    const Drawables nothing;
    // The depth may have been resolved from several samples, and a loose match suits either kind.
    const gl::Texture& velocities = motion_.velocities(
        frame, hasDepth && outputs.drawn != nullptr ? *outputs.drawn : nothing, *depth, previous, 1.0F, true);

    const TexturePool::Lease samples = frame.transient(frame.target().spec());
    {
        const auto pass = frame.pass({"aa/copy", "Sets this frame's samples aside for the temporal filter"});
        samples.copyFrom(frame.target());
    }
    temporal_.resolve(frame, {{samples, frame.size()}, velocities, frame.view().jitter}, {});
}

} // namespace vitrine
