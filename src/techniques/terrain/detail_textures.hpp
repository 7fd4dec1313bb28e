#pragma once

#include "gl/texture.hpp"

namespace vitrine::terrain {

/// What is finer than the height map, as two repeating textures. In each, red and green are a slope about 0.5, blue is
/// a tone, and alpha is smooth noise.
struct DetailTextures {
    gl::Texture rock;
    gl::Texture canopy;

    /// Uploads them on the first call.
    void ensure();
};

} // namespace vitrine::terrain
