#pragma once

#include "gpu/frame.hpp"
#include "techniques/shadows/cascade_layout.hpp"
#include "techniques/shadows/shadow_casters.hpp"

namespace vitrine::csm {

/// Where one cascade's map is. An atlas is an array of one layer, so that the same shaders read both.
struct Tile {
    int layer = 0;
    gl::Viewport viewport;
};

[[nodiscard]] Tile tileOf(std::size_t cascade, const CascadeSettings& settings);

/// The cascades' depth maps.
class ShadowMaps {
public:
    const gl::Texture& draw(Frame& frame, const Drawables& drawables, const CascadeLayout& layout,
                            const CascadeSettings& settings);

    [[nodiscard]] const gl::Texture& depths() const { return depths_; }

private:
    gl::Texture depths_;
    ShadowCasters casters_;
};

} // namespace vitrine::csm
