#pragma once

#include "gl/texel_buffer.hpp"
#include "gpu/map_textures.hpp"
#include "techniques/culling/object_table.hpp"

namespace vitrine::culling {

/// What the GPU holds for the objects that have materials of their own. With none, it holds nothing.
class OwnMaterials {
public:
    /// The table must outlive it.
    explicit OwnMaterials(const ObjectTable& table);

    /// For shaders/culling/own_material.vert and the fragment shaders that go with it.
    void bind(const gl::Pass& pass, const Material& material, const DrawRequest& request) const;

private:
    gl::TexelBuffer vertexExtras_{GL_RGBA32F};
    gl::TexelBuffer rotations_{GL_RGBA32F};
    mutable MapTextures textures_;
};

} // namespace vitrine::culling
