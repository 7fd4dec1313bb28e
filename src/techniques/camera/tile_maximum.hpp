#pragma once

#include "gpu/frame.hpp"

namespace vitrine::optics {

/// The values are those of shaders/camera-effects/tile_maximum.frag.
enum class Largest {
    Vector,        ///< The texel with the longest vector in red and green.
    NegativeAlpha, ///< How far alpha lies below zero, in red.
};

struct TileSearch {
    Largest largest = Largest::Vector;
    int side = 8;            ///< Of a tile, in texels. It is even.
    float texelsPerUnit = 1; ///< How far a value of 1 spreads.
    float furthest = 8.0F;   ///< The most that any does, in texels.
};

/// For each tile of a texture, the largest value that can spread into it (McGuire et al. 2012). A blur then knows how
/// far to look, and does nothing where nothing spreads.
class TileMaximum {
public:
    const gl::Texture& find(Frame& frame, gl::PassLabel label, const gl::Texture& source, const TileSearch& search);

private:
    gl::Texture tiles_;
    gl::Texture dilated_;
    gl::Program reduceProgram_ = gl::Program::fullscreen("camera-effects/tile_maximum.frag");
    gl::Program dilateProgram_ = gl::Program::fullscreen("camera-effects/tile_dilate.frag");
};

} // namespace vitrine::optics
