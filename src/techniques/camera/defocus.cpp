#include "techniques/camera/defocus.hpp"

#include "core/sampling.hpp"
#include "shaders/camera-effects/lens_uniforms.glsl"

namespace vitrine::optics {

void bindLens(const gl::Pass& pass, const View& view, const Defocus& defocus, int taps) {
    const Iris& iris = defocus.lens.iris;
    const float blades = iris.blades < 3 ? 0.0F : static_cast<float>(iris.blades);
    pass.uniforms(glsl::LensUniforms{.confusion = defocus.lens.confusionIn(view),
                                     .largestRadius = defocus.largestRadius,
                                     .blades = blades,
                                     .sector = blades > 0.0F ? tau / blades : 0.0F,
                                     .innerRadius = iris.innerRadius(),
                                     .outerRadius = iris.outerRadius(),
                                     .tapCount = taps});
}

} // namespace vitrine::optics
