#include "pipeline/display.hpp"

#include <cmath>

namespace vitrine {

const gl::Texture& Display::accumulate(gl::PassRecorder& recorder, const gl::Texture& hdr, int index, int count) {
    mean_.add(gl::Pass(recorder, {"display/accumulate", "Adds this jittered rendering to the mean"},
                       mean_.target(hdr.size(), index)),
              hdr, 1.0F / static_cast<float>(count));
    return mean_.sum();
}

const gl::Texture& Display::develop(gl::PassRecorder& recorder, const gl::Texture& hdr, const DisplaySettings& settings,
                                    const ToneMapping& mapping) {
    const gl::Texture& toned = toneMapper_.map(recorder, hdr, std::exp2(settings.exposureStops), mapping);
    if (settings.antialiasing == Antialiasing::Off || settings.supersampling > 1) {
        return toned;
    }
    smoothed_.ensure(toned.spec());
    gl::Pass(recorder, {"display/fxaa", "Blends along the edges of the finished picture"}, {.color = smoothed_})
        .program(fxaaProgram_)
        .textures({toned})
        .drawFullscreen();
    return smoothed_;
}

} // namespace vitrine
