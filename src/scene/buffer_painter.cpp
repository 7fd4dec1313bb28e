#include "scene/buffer_painter.hpp"

#include "gl/std140.hpp"
#include "shaders/common/paint_uniforms.glsl"

namespace vitrine {

void BufferPainter::paint(const gl::Pass& pass, const ExposedBuffer& buffer, Size target) const {
    pass.program(program_, {{"GREY", buffer.channels() == 1}, {"LIGHT", buffer.info->kind == BufferKind::Light}})
        .textures({*buffer.texture});
    // A shadow map's own state would compare depths instead of returning them.
    if (buffer.texture->spec().filter == gl::Filter::DepthTest) {
        pass.sampler(0, plain_ ? *plain_ : plain_.emplace(gl::Filter::Linear, gl::Wrap::Clamp));
    }
    pass.uniforms(glsl::PaintUniforms{.texelsPerPixel = buffer.texture->size().vec() / target.vec(),
                                      .black = buffer.range.min,
                                      .white = buffer.range.max})
        .drawFullscreen();
}

void BufferPainter::show(Frame& frame, std::string_view buffer) const {
    paint(frame.pass({"shading/buffer", "Shows a buffer in place of the picture"}, {.color = frame.target()}),
          frame.exposed(buffer), frame.size());
    frame.skipToneMapping();
}

} // namespace vitrine
