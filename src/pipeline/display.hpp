#pragma once

#include "gpu/tone_mapper.hpp"
#include "reference/sample_mean.hpp"

namespace vitrine {

enum class Antialiasing { Off, Fxaa };

struct DisplaySettings {
    float exposureStops = 0.0F;
    Antialiasing antialiasing = Antialiasing::Fxaa;
    int supersampling = 1;
};

/// Turns linear HDR light into the picture on screen.
class Display {
public:
    /// Adds one of `count` jittered renderings to their mean, and returns the mean. Index 0 starts it afresh.
    const gl::Texture& accumulate(gl::PassRecorder& recorder, const gl::Texture& hdr, int index, int count);

    const gl::Texture& develop(gl::PassRecorder& recorder, const gl::Texture& hdr, const DisplaySettings& settings,
                               const ToneMapping& mapping);

private:
    SampleMean mean_;
    ToneMapper toneMapper_;
    gl::Texture smoothed_;
    gl::Program fxaaProgram_ = gl::Program::fullscreen("common/fxaa.frag");
};

} // namespace vitrine
