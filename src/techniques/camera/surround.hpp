#pragma once

#include "gpu/frame.hpp"

namespace vitrine::optics {

struct SurroundSettings {
    int scales = 5;             ///< Each twice as wide as the last.
    float edgeThreshold = 0.1F; ///< The contrast between two scales at which the wider is taken to span an edge.
};

/// For local tone mapping: the mean luminance around each pixel, at the widest scale that spans no strong edge
/// (Reinhard, Stark, Shirley and Ferwerda 2002).
class Surround {
public:
    static constexpr int maxScales = 7;

    const gl::Texture& find(Frame& frame, const SurroundSettings& settings);

private:
    std::array<gl::Texture, maxScales> levels_;
    gl::Texture surround_;
    gl::Program shrinkProgram_ = gl::Program::fullscreen("camera-effects/shrink.frag");
    gl::Program chooseProgram_ = gl::Program::fullscreen("camera-effects/surround.frag");
};

} // namespace vitrine::optics
