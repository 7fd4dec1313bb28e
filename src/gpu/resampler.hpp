#pragma once

#include "gl/pass.hpp"

namespace vitrine {

/// The values are those of shaders/common/resample.frag.
enum class ScalingFilter { Point, Bilinear, Bicubic };

/// The lower left corner of a texture, which alone holds the picture.
struct Region {
    const gl::Texture& texture;
    Size size;
};

/// `scale` times `full`, in whole pixels. Pixels stay square, so the width is rounded up to cover the same view.
[[nodiscard]] Size scaledSize(Size full, float scale);

/// Scales a picture about its centre to the height of another. No filter reads beyond the region.
class Resampler {
public:
    /// Fills `target`, in a pass that the caller has begun on it. The source must be filtered linearly.
    void draw(const gl::Pass& pass, const Region& source, Size target, ScalingFilter filter) const;

    /// Binds what shaders/common/region.glsl needs. `jitter` is that of the view that drew the region.
    static void bind(const gl::Pass& pass, const Region& source, Size target, glm::vec2 jitter = glm::vec2(0.0F));

private:
    gl::Program program_ = gl::Program::fullscreen("common/resample.frag");
};

} // namespace vitrine
