#pragma once

#include "gpu/frame.hpp"
#include "techniques/camera/gaussian_taps.hpp"

namespace vitrine::optics {

enum class BloomFilter { Off, Direct, Separable, Bilinear, Importance, Pyramid };

struct BloomSettings {
    BloomFilter filter = BloomFilter::Pyramid;
    float threshold = 1.0F; ///< Luminance. Only what lies above it glows.
    float gain = 0.5F;
    float sigma = 1.6F; ///< In hundredths of the picture's height.
    int importanceTaps = 5;
    Quantiles quantiles = Quantiles::Midpoints;
    float spread = 0.6F; ///< The fraction of the pyramid's light that each level passes on to the wider ones.
    float trail = 0.0F;  ///< The fraction of the bloom that is left after 1/60 s.
};

/// The light that a lens or an eye scatters around what is bright. It is made at a quarter of the picture's size, and
/// every step conserves energy but at the borders.
class Bloom {
public:
    static void declare(Buffers& buffers);

    /// Adds to the frame's target.
    void apply(Frame& frame, const BloomSettings& settings);

private:
    const gl::Texture& blurByTaps(Frame& frame, const BloomSettings& settings);
    const gl::Texture& blurByPyramid(Frame& frame, const BloomSettings& settings);
    const gl::Texture& leaveTrail(Frame& frame, const gl::Texture& bloom, float fraction);
    /// Blends `source`, enlarged `factor` times, into a pass's target, of which `kept` stays.
    void enlarge(const gl::Pass& pass, const gl::Texture& source, float factor, float weight, float kept) const;

    static constexpr std::size_t maxLevels = 8;

    gl::Texture source_;
    gl::Texture blurred_;
    std::array<gl::Texture, maxLevels> levels_;
    gl::Texture trail_;
    gl::Texture previousTrail_;
    float kept_ = 0.0F; // The fraction of previousTrail_ that is in trail_.
    double lastTime_ = 0.0;
    std::vector<glm::vec2> taps_;
    gl::Program extractProgram_ = gl::Program::fullscreen("camera-effects/glow_extract.frag");
    gl::Program tapProgram_ = gl::Program::fullscreen("camera-effects/glow_taps.frag");
    gl::Program shrinkProgram_ = gl::Program::fullscreen("camera-effects/shrink.frag");
    gl::Program enlargeProgram_ = gl::Program::fullscreen("camera-effects/glow_enlarge.frag");
};

} // namespace vitrine::optics
