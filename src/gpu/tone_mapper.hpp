#pragma once

#include "gpu/frame.hpp"

namespace vitrine {

/// Turns linear HDR light into sRGB display values, with their luma in alpha. No other pass encodes a scene.
class ToneMapper {
public:
    /// `exposure` is a factor.
    const gl::Texture& map(gl::PassRecorder& recorder, const gl::Texture& hdr, float exposure,
                           const ToneMapping& mapping);

private:
    gl::Texture toned_;
    gl::Program program_ = gl::Program::fullscreen("common/tone_map.frag");
};

} // namespace vitrine
