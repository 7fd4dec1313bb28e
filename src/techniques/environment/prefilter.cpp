#include "techniques/environment/prefilter.hpp"

#include "shaders/environment-lighting/prefilter_uniforms.glsl"

namespace vitrine::environment {

void Prefilter::convolve(Frame& frame, const gl::Texture& source, gl::Texture& target, Lobe lobe,
                         const PrefilterSettings& settings) const {
    // glossyLight in environment.glsl and prefilteredSkyLight in common/shading.glsl know these too.
    constexpr int glossyLevels = 6;
    constexpr float finestRoughness = 0.1F;
    target.ensure(cubeSpec(glossyLevels));
    glCopyImageSubData(source.name(), GL_TEXTURE_CUBE_MAP, 0, 0, 0, 0, target.name(), GL_TEXTURE_CUBE_MAP, 0, 0, 0, 0,
                       side, side, gl::cubeFaces);
    for (int level = 1; level < glossyLevels; ++level) {
        const float roughness = glm::mix(finestRoughness, 1.0F, static_cast<float>(level) / (glossyLevels - 1));
        for (int face = 0; face < gl::cubeFaces; ++face) {
            frame
                .pass({"prepare/prefilter", "Convolves one face and level of the cube map with a lobe"},
                      {.color = gl::Attachment::ofLayer(target, face, level)})
                .program(program_)
                .textures({source})
                .uniforms(glsl::PrefilterUniforms{.face = face,
                                                  .side = target.size(level).vec().x,
                                                  .lobe = static_cast<int>(lobe),
                                                  .alpha = roughness * roughness,
                                                  .samples = settings.samples * level,
                                                  .filtered = settings.filtered ? 1.0F : 0.0F})
                .drawFullscreen();
        }
    }
}

} // namespace vitrine::environment
