#pragma once

#include "gl/vertex_array.hpp"
#include "techniques/camera/defocus.hpp"
#include "techniques/camera/tile_maximum.hpp"

namespace vitrine::optics {

struct BokehSettings {
    int taps = 14;
    bool scatterHighlights = true;
    float highlightThreshold = 1.4F; ///< The luminance above which a small light is drawn as a sprite.
};

/// Depth of field in two half-size layers, for what lies beyond the plane of focus and what spreads in front of it
/// (Jimenez 2014). Each pixel gathers the circles that reach it. Highlights, which would need hundreds of taps, are
/// taken out and drawn as sprites in the shape of the iris (Abadie 2018).
class Bokeh {
public:
    static void declare(Buffers& buffers);

    void draw(Frame& frame, const gl::Texture& target, const Defocus& defocus, const BokehSettings& settings);

private:
    void reduce(Frame& frame, const Defocus& defocus, const BokehSettings& settings);
    void scatter(Frame& frame, const Defocus& defocus);

    gl::Texture halved_; ///< With the circle of confusion in alpha.
    TileMaximum nearTiles_;
    gl::Buffer highlights_;
    std::optional<gl::VertexArray> highlightLayout_;
    gl::Texture sprites_; ///< Both layers in one target, so that a sprite is blended once.
    gl::Texture farGathered_;
    gl::Texture nearGathered_;
    gl::Texture far_;
    gl::Texture near_;
    gl::Program reduceProgram_ = gl::Program::fullscreen("camera-effects/bokeh_reduce.frag");
    gl::Program spriteProgram_{"camera-effects/bokeh_sprite.vert", "camera-effects/bokeh_sprite.frag"};
    gl::Program gatherProgram_ = gl::Program::fullscreen("camera-effects/bokeh_gather.frag");
    gl::Program smoothProgram_ = gl::Program::fullscreen("camera-effects/bokeh_smooth.frag");
    gl::Program combineProgram_ = gl::Program::fullscreen("camera-effects/bokeh_combine.frag");
};

} // namespace vitrine::optics
