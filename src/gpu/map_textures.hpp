#pragma once

#include "gpu/drawables.hpp"
#include "gpu/map_samplers.hpp"

#include <map>

namespace vitrine {

/// One texture for each image of some materials. Models that have images in common share one of these.
/// The images must outlive it. `full` is DrawCall::fullMaterial, for which a map that is absent is white.
class MapTextures {
public:
    void upload(const Material& material, bool full);

    /// Binds the maps that a request needs to the units of shaders/common/material.glsl, uploading them if need be.
    void bind(const gl::Pass& pass, const Material& material, bool full, const DrawRequest& request);

private:
    const gl::Texture& of(const Material& material, MapSlot slot);

    std::map<std::pair<const ByteImage*, bool>, gl::Texture> textures_; ///< By image, and whether it is sRGB.
    MapSamplers samplers_;
};

} // namespace vitrine
