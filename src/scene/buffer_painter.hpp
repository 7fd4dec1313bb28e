#pragma once

#include "gpu/frame.hpp"

namespace vitrine {

/// Draws a buffer's values as display colours.
class BufferPainter {
public:
    /// Fills `target`, in a pass that the caller has begun on it.
    void paint(const gl::Pass& pass, const ExposedBuffer& buffer, Size target) const;

    /// Makes a buffer that the frame has exposed its picture.
    void show(Frame& frame, std::string_view buffer) const;

private:
    mutable std::optional<gl::Sampler> plain_;
    gl::Program program_ = gl::Program::fullscreen("common/paint.frag");
};

} // namespace vitrine
