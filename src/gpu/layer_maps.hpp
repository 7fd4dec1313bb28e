#pragma once

#include "core/material.hpp"
#include "gl/pass.hpp"

#include <map>
#include <vector>

namespace vitrine {

/// Materials' layers on the GPU, for shaders/common/layers.glsl. The maps of each are stacked in two array textures,
/// stretched to the size of the largest. Materials with the same maps share them.
class LayerMaps {
public:
    /// Uploads what is new. `bind` would do it too, but inside a timed pass.
    void upload(const MaterialLayers& layers);

    /// Takes texture units 12 to 14, and the uniform slot Draw.
    void bind(const gl::Pass& pass, const MaterialLayers& layers);

private:
    /// An image with the sampler by which it is stretched.
    using Slice = std::pair<std::shared_ptr<const ByteImage>, MapSampler>;
    using Stack = std::pair<std::vector<Slice>, gl::Format>;

    [[nodiscard]] static std::array<Stack, 2> stacksOf(const MaterialLayers& layers);

    std::map<Stack, gl::Texture> arrays_;
    gl::Texture albedo_;
};

} // namespace vitrine
