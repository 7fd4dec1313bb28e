#include "techniques/indirect/surroundings.hpp"

#include "gpu/placed_call.hpp"
#include "shaders/indirect-light/disc_uniforms.glsl"

namespace vitrine::indirect {

const gl::Texture& Surroundings::capture(Frame& frame, const Inputs& inputs, glm::vec3 center,
                                         const CaptureLight& light) {
    const DistanceMapOptions options{
        .center = center, .side = side, .sceneSize = inputs.size(), .filter = gl::Filter::Nearest};
    return map_.capture(
        frame, {"indirect/distance-map", "Draws light and distance into one face of a cube map"}, options,
        [&](const gl::Pass& pass, const View& view) {
            int sources = 0;
            if (light.shadowMap != nullptr) {
                pass.textures({*light.shadowMap}, 2)
                    .uniforms(spotUniforms(inputs.spot, inputs.lightView(light.shadowMap->size().width)),
                              gl::UniformSlot::Lights);
                ++sources;
            }
            if (light.discs != nullptr) {
                light.discs->bind(pass.uniforms(glsl::DiscUniforms{.center = center, .side = light.discSide}), 3);
                ++sources;
            }
            forEachVisible(view, frame.time(), pass, inputs.drawables,
                           [&](const PlacedCall& call) { call.use(pass, program_, {{"LIGHT", sources}}).draw(pass); });
        });
}

} // namespace vitrine::indirect
