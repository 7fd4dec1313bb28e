#pragma once

#include "techniques/reflections/context.hpp"

namespace vitrine::reflections {

/// A layered distance map of each piece, seen from its own centre. The maps are in the pieces' own
/// space, so those of rigid ones are baked once, like a mesh. shaders/reflections/shape_search.glsl describes the
/// layers.
class ShapeMaps {
public:
    /// Does nothing while Inputs::revision stays the same.
    void bake(const Context& context);
    void bind(const gl::Pass& pass) const { pass.textures({distances_, layers_}, unit::shapes); }

    [[nodiscard]] const gl::Texture& distances() const { return distances_; }

private:
    std::uint64_t revision_ = 0;
    gl::Texture layers_;
    gl::Texture depth_;
    gl::Texture distances_;
    gl::Program layerProgram_{"reflections/shape_map.vert", "reflections/shape_map.frag"};
    gl::Program gatherProgram_ = gl::Program::fullscreen("reflections/shape_distances.frag");
};

} // namespace vitrine::reflections
