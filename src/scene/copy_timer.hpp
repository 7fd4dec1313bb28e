#pragma once

#include "gl/pass.hpp"

namespace vitrine {

/// Times the unit of cost: one full-screen copy from R32F to RGBA16F. Dividing by it takes the machine's speed at the
/// moment out of a figure.
class CopyTimer {
public:
    /// Waits for the GPU.
    [[nodiscard]] double measureMilliseconds(Size size);

private:
    void draw(int copies);

    gl::PassRecorder recorder_;
    gl::Texture source_;
    gl::Texture target_;
    gl::Program program_ = gl::Program::fullscreen("common/copy.frag");
};

} // namespace vitrine
