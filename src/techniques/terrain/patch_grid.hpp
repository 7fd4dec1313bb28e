#pragma once

#include "techniques/terrain/height_field.hpp"

#include <array>

namespace vitrine::terrain {

/// The finest tessellation that OpenGL promises.
inline constexpr int finestLevel = 64;

/// What the control shader knows of a patch: three RGBA texels, as shaders/terrain/patch_metrics.glsl reads them.
struct PatchSummary {
    /// The roughness pyramid: log2 of the height that is lost by 2, 4, ... 64 segments a side.
    std::array<float, 6> logErrors{};
    Range<float> heights;
    glm::vec2 slope{0.0F};    ///< The mean, in height for each cell.
    float slopeSpread = 0.0F; ///< How far slopes stray from it.
    float logTwist = 0.0F;    ///< log2 of the height that is lost with a vertex on every sample.
};

/// The control mesh: square patches over a height field, cut short at its far edges.
/// There are about 64 along the longer side whatever the resolution, so that a finer map does not cost more patches.
class PatchGrid {
public:
    explicit PatchGrid(const HeightField& field);

    /// Measures the patches that hold changed samples again.
    void update(const HeightField& field, const FieldRegion& changed);

    [[nodiscard]] int patchCells() const { return patchCells_; }
    [[nodiscard]] Size size() const { return summaries_.size(); }
    [[nodiscard]] FieldRegion regionOf(glm::ivec2 patch) const {
        return {patch * patchCells_, glm::min((patch + 1) * patchCells_, cells_)};
    }
    [[nodiscard]] const Image<PatchSummary>& summaries() const { return summaries_; }

private:
    glm::ivec2 cells_;
    int patchCells_;
    Image<PatchSummary> summaries_;
};

} // namespace vitrine::terrain
