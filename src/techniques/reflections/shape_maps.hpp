#pragma once

#include "techniques/reflections/context.hpp"

namespace vitrine::reflections {

/// A layered distance map of each piece, seen from its own centre. Pieces are rigid and the maps are in their own
/// space, so they are baked once, like a mesh. shaders/reflections/shape_search.glsl describes the layers.
class ShapeMaps {
public:
    /// Does nothing after the first call.
    void bake(const Context& context);
    void bind(const gl::Pass& pass) const { pass.textures({distances_, layers_}, unit::shapes); }

    [[nodiscard]] const gl::Texture& distances() const { return distances_; }

private:
    gl::Texture layers_;
    gl::Texture distances_;
    gl::Program layerProgram_{"reflections/shape_map.vert", "reflections/shape_map.frag"};
    gl::Program gatherProgram_ = gl::Program::fullscreen("reflections/shape_distances.frag");
};

} // namespace vitrine::reflections
