#pragma once

#include "techniques/indirect/gather_grid.hpp"
#include "techniques/indirect/inputs.hpp"
#include "shaders/indirect-light/voxel_uniforms.glsl"

namespace vitrine::indirect {

struct VoxelSettings {
    int resolution = 64; ///< Voxels along the longest side.
    int bounces = 3;     ///< The voxels are lit once for each, by those before.
    int cones = 48;
    float apertureDegrees = 18.0F;
};

/// Lit surfaces are rasterised into voxels, which are filtered and then gathered along cones (Crassin et al. 2011).
class VoxelCones {
public:
    GatheredLight compute(Frame& frame, const Inputs& inputs, const VoxelSettings& settings, const GridSettings& grid);

private:
    void layOut(const Bounds& bounds, const VoxelSettings& settings);
    void voxelize(Frame& frame, const Inputs& inputs, bool relight);
    void filter(Frame& frame);

    glsl::VoxelUniforms uniforms_{};
    SpotShadow shadow_;
    gl::TexelBuffer sums_{GL_RGBA32UI};
    gl::Texture volume_;
    gl::Texture unusedTarget_;
    GatherGrid grid_;
    gl::Program voxelizeProgram_{"indirect-light/voxelize.vert", "indirect-light/voxelize.frag"};
    gl::Program levelProgram_{"indirect-light/voxel_level.comp"};
    gl::Program gatherProgram_ = gl::Program::fullscreen("indirect-light/cone_gather.frag");
};

} // namespace vitrine::indirect
