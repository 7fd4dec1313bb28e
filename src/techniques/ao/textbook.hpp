#pragma once

#include "gpu/gbuffer.hpp"
#include "techniques/ao/tile_blur.hpp"

namespace vitrine::ssao {

struct TextbookSettings {
    float bias = 0.025F; ///< In radii.
    bool rangeCheck = true;
    bool blur = true;
};

/// The tutorial method: 64 points in a hemisphere about the normal, tested against a position buffer.
class Textbook {
public:
    const gl::Texture& compute(Frame& frame, const GBuffer& surfaces, float radius, const TextbookSettings& settings);

private:
    gl::Texture rotations_;
    gl::Texture positions_;
    gl::Texture noisy_;
    TileBlur blur_;
    gl::Program positionProgram_ = gl::Program::fullscreen("ssao/positions.frag");
    gl::Program program_ = gl::Program::fullscreen("ssao/textbook.frag");
};

} // namespace vitrine::ssao
