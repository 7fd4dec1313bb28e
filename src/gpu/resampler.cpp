#include "gpu/resampler.hpp"

#include "gl/std140.hpp"
#include "shaders/common/region_uniforms.glsl"

#include <cmath>

namespace vitrine {

Size scaledSize(Size full, float scale) {
    const int height = std::max(static_cast<int>(std::lround(scale * static_cast<float>(full.height))), 1);
    return {((full.width * height) + full.height - 1) / full.height, height};
}

void Resampler::draw(const gl::Pass& pass, const Region& source, Size target, ScalingFilter filter) const {
    bind(pass, source, target);
    pass.program(program_, {{"FILTER", filter}}).textures({source.texture}).drawFullscreen();
}

void Resampler::bind(const gl::Pass& pass, const Region& source, Size target, glm::vec2 jitter) {
    const float scale = source.size.vec().y / target.vec().y;
    pass.uniforms(glsl::RegionUniforms{.offset = 0.5F * (source.size.vec() - scale * target.vec()) - jitter,
                                       .lastCenter = source.size.vec() - 0.5F,
                                       .toUv = 1.0F / source.texture.size().vec(),
                                       .scale = scale},
                  gl::UniformSlot::Draw);
}

} // namespace vitrine
