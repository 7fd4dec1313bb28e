#include "techniques/camera/motion_blur.hpp"

#include "shaders/camera-effects/streak_uniforms.glsl"

namespace vitrine::optics {

void MotionBlur::draw(Frame& frame, const gl::Texture& target, const ShutterInputs& shutter) {
    constexpr int tileSide = 8;
    const float height = frame.size().vec().y;
    const gl::Texture& velocities =
        motion_.velocities(frame, shutter.drawables, shutter.surfaces, shutter.previous, shutter.gain);
    const gl::Texture& tiles = fastest_.find(frame, {"shutter/tiles", "Finds the fastest motion in and near each tile"},
                                             velocities, {Largest::Vector, tileSide, height, shutter.longestStreak});
    constexpr int tilesInBlock = 4;
    const Size blocks = tiles.size().dividedBy(tilesInBlock);
    const auto pass = frame.pass({"shutter/blur", "Gathers taps along the fastest motion nearby, beyond outlines too"},
                                 {.color = target});
    // What stands still is copied and never shaded, where the formats allow it.
    const bool copied = target.spec().format == shutter.color.spec().format;
    if (copied) {
        target.copyFrom(shutter.color);
    }
    pass.program(program_)
        .textures({shutter.color, velocities, tiles})
        .uniforms(glsl::StreakUniforms{.confusion = shutter.confusion,
                                       .longestStreak = shutter.longestStreak,
                                       .leastStreak = copied ? 0.5F : -1.0F,
                                       .taps = static_cast<float>(shutter.taps),
                                       .tileSide = tileSide,
                                       .tilesInBlock = tilesInBlock,
                                       .blockColumns = blocks.width})
        .drawInTiles(gl::Loops(shutter.taps), [&] { pass.drawQuads(static_cast<int>(blocks.area())); });
    frame.expose("velocity", velocities, {-0.02F, 0.02F});
}

} // namespace vitrine::optics
