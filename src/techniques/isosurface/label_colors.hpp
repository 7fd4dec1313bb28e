#pragma once

#include "core/volume.hpp"
#include "gl/texel_buffer.hpp"

namespace vitrine::iso {

/// Which label each sample of a label map has, and each label's colour, for shaders/isosurface/labels.glsl.
class LabelColors {
public:
    /// Throws InputError if the driver has no room.
    explicit LabelColors(const Volume& labelled);

    void bind(const gl::Pass& pass) const;

private:
    gl::Texture indices_;
    gl::TexelBuffer palette_{GL_RGBA32F};
};

} // namespace vitrine::iso
