#include "scene/buffer_painter.hpp"

#include "gl/std140.hpp"
#include "shaders/common/paint_uniforms.glsl"

namespace vitrine {

void BufferPainter::paint(const gl::Pass& pass, const ExposedBuffer& buffer, Size target) const {
    // A shadow map's own state would compare depths instead of returning them.
    const bool compares = buffer.texture->spec().filter == gl::Filter::DepthTest;
    if (compares) {
        glTextureParameteri(buffer.texture->name(), GL_TEXTURE_COMPARE_MODE, GL_NONE);
    }
    pass.program(program_, {{"GREY", buffer.channels() == 1}, {"LIGHT", buffer.info->kind == BufferKind::Light}})
        .textures({*buffer.texture})
        .uniforms(glsl::PaintUniforms{.texelsPerPixel = buffer.texture->size().vec() / target.vec(),
                                      .black = buffer.range.min,
                                      .white = buffer.range.max})
        .drawFullscreen();
    if (compares) {
        glTextureParameteri(buffer.texture->name(), GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    }
}

void BufferPainter::show(Frame& frame, std::string_view buffer) const {
    paint(frame.pass("shading/buffer", {.color = frame.target()}), frame.exposed(buffer), frame.size());
    frame.skipToneMapping();
}

} // namespace vitrine
