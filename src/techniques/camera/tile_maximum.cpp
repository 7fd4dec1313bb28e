#include "techniques/camera/tile_maximum.hpp"

#include "shaders/camera-effects/tile_uniforms.glsl"

namespace vitrine::optics {

const gl::Texture& TileMaximum::find(Frame& frame, gl::PassLabel label, const gl::Texture& source,
                                     const TileSearch& search) {
    const gl::TextureSpec spec{.format = gl::Format::Rgba16F, .size = source.size().dividedBy(search.side)};
    tiles_.ensure(spec);
    dilated_.ensure(spec);
    const auto side = static_cast<float>(search.side);
    const glsl::TileMaximumUniforms uniforms{.side = search.side,
                                             .reach = static_cast<int>(std::ceil(search.furthest / side)),
                                             .tilesPerUnit = search.texelsPerUnit / side};
    frame.pass(label, {.color = tiles_})
        .program(reduceProgram_, {{"LARGEST", search.largest}})
        .textures({source})
        .uniforms(uniforms)
        .drawFullscreen();
    frame.pass(label, {.color = dilated_})
        .program(dilateProgram_, {{"LARGEST", search.largest}})
        .textures({tiles_})
        .uniforms(uniforms)
        .drawFullscreen(gl::Loops((2 * uniforms.reach + 1) * (2 * uniforms.reach + 2)));
    return dilated_;
}

} // namespace vitrine::optics
