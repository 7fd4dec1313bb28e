#include "gpu/tone_mapper.hpp"

#include "gl/std140.hpp"
#include "shaders/common/tone_map_uniforms.glsl"

namespace vitrine {

const gl::Texture& ToneMapper::map(gl::PassRecorder& recorder, const gl::Texture& hdr, float exposure,
                                   const ToneMapping& mapping) {
    toned_.ensure({.format = gl::Format::Rgba8, .size = hdr.size(), .filter = gl::Filter::Linear});
    const auto orUnused = [&hdr](const gl::Texture* texture) { return std::cref(texture != nullptr ? *texture : hdr); };
    gl::Pass(recorder, {"display/tone-map", "Exposes linear light, and maps it to display values"}, {.color = toned_})
        .program(program_, {{"CURVE", mapping.curve},
                            {"ADAPTED", mapping.adaptation != nullptr},
                            {"LOCAL", mapping.surround != nullptr},
                            {"NIGHT", mapping.rodLuminance > 0.0F}})
        .textures({hdr, orUnused(mapping.adaptation), orUnused(mapping.surround)})
        .uniforms(glsl::ToneMapUniforms{.exposure = exposure,
                                        .overWhiteSquared =
                                            mapping.white > 0.0F ? 1.0F / (mapping.white * mapping.white) : 0.0F,
                                        .rodLuminance = mapping.rodLuminance})
        .drawFullscreen();
    return toned_;
}

} // namespace vitrine
