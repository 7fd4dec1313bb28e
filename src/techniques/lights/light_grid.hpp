#pragma once

#include "techniques/lights/light_table.hpp"
#include "shaders/light-prepass/light_grid_uniforms.glsl"

namespace vitrine::light_prepass {

/// Lists of lights for the cells of a grid over the view, built in compute. Lists have no limit of their own, and a
/// cell that finds their shared pool full takes every light.
class LightGrid {
public:
    /// Tiles of 8x8 pixels, fitted to the depths that each shows (Andersson 2009).
    void buildTiles(Frame& frame, const LightTable& lights, const gl::Texture& depth);

    /// Tiles of 16x16 pixels, cut into slices of equal depth ratio (Olsson, Billeter and Assarsson 2012).
    void buildClusters(Frame& frame, const LightTable& lights, int slices);

    /// For shaders that include light_grid.glsl.
    void bind(const gl::Pass& pass) const;

    /// What the cells and the pool take, spread over the picture.
    [[nodiscard]] double bytesPerPixel(Size picture) const;

    /// Passes are timed as the technique's unless they serve only to inspect it.
    enum class Purpose { Lighting, Inspection };
    explicit LightGrid(Purpose purpose = Purpose::Lighting) : purpose_(purpose) {}

private:
    /// Without `depth`, the cells are clusters.
    void build(Frame& frame, const LightTable& lights, const gl::Texture* depth);
    [[nodiscard]] std::size_t cellCount() const;

    Purpose purpose_;
    glsl::LightGridUniforms uniforms_{};
    std::vector<int> everyLight_;
    gl::TexelBuffer masks_{GL_RGBA32UI};
    gl::TexelBuffer cells_{GL_RG32I};
    gl::TexelBuffer pool_{GL_R32I};
    int layers_ = 1; ///< Of cells.
    gl::Buffer allocated_;
    gl::Program masksProgram_{"light-prepass/slab_masks.comp"};
    gl::Program listsProgram_{"light-prepass/build_lists.comp"};
};

} // namespace vitrine::light_prepass
