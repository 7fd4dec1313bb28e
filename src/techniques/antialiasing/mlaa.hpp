#pragma once

#include "gpu/frame.hpp"

namespace vitrine::aa {

struct MlaaSettings {
    int threshold = 16; ///< Of 255, in any channel of the displayed colour.
    int reach = 24;     ///< How far a run is followed each way, in pixels.
};

/// Morphological anti-aliasing (Reshetov 2009): guesses the true edge from the shape of its staircase.
class Mlaa {
public:
    static void declare(Buffers& buffers);

    /// Smooths the frame's target in place. Edges are found as they would be displayed, and blended in linear light.
    void apply(Frame& frame, const MlaaSettings& settings);

private:
    gl::Texture aliased_;
    gl::Texture edges_;
    gl::Texture weights_;
    gl::Program edgeProgram_ = gl::Program::fullscreen("antialiasing/mlaa_edges.frag");
    gl::Program weightProgram_ = gl::Program::fullscreen("antialiasing/mlaa_weights.frag");
    gl::Program blendProgram_ = gl::Program::fullscreen("antialiasing/mlaa_blend.frag");
};

} // namespace vitrine::aa
