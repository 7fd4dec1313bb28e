#include "pipeline/pipeline.hpp"

namespace vitrine {

void Pipeline::declare(Buffers& buffers) {
    GeometryPass::declare(buffers);
    SunShadow::declare(buffers);
}

World& Pipeline::world() {
    if (!world_) {
        throw std::logic_error("the pipeline has no world");
    }
    return *world_;
}

void Pipeline::shade(Frame& frame, const GBuffer& surfaces, const LightingOptions& options) {
    sky_.update(settings.towardSun);
    const gl::Texture& sunVisibility = shadow_.compute(frame, world(), surfaces, sky_.light().towardSun);
    lighting_.shade(frame, surfaces, sky_, sunVisibility, options);
    geometry_.drawEmission(frame, world());
}

} // namespace vitrine
