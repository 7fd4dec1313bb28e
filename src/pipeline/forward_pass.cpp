#include "pipeline/forward_pass.hpp"

#include "gpu/gbuffer.hpp"

namespace vitrine {

void ForwardPass::draw(Frame& frame, const Drawables& drawables, const gl::Texture& depth,
                       const LightSet& lights) const {
    const auto pass = frame.pass({"shading/blended", "Lights see-through surfaces, and blends them from back to front"},
                                 blendingState(frame.target(), depth));
    lights.bind(pass);
    forEachBlended(pass, drawables, {.time = frame.time(), .view = &frame.view()}, [&](const PlacedCall& call) {
        call.use(pass, program_, lights.switches());
        pass.drawInTiles(lights.loops(), [&] { call.drawFarSideFirst(pass); });
    });
}

} // namespace vitrine
