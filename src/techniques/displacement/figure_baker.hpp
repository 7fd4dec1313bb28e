#pragma once

#include "techniques/displacement/patch_surface.hpp"
#include "techniques/displacement/relief_baker.hpp"

namespace vitrine::displacement {

/// The closed control mesh of a subdivision surface.
struct Cage {
    geometry::QuadMesh mesh;
    std::vector<glm::vec3> traits;    ///< For each point: any three numbers, which are smoothed as positions are.
    std::vector<float> texelsPerUnit; ///< For each face.
};

/// A point of the smooth surface, in the cage's own space.
struct HidePoint {
    glm::vec3 position{0.0F};
    glm::vec3 normal{0.0F};
    glm::vec3 traits{0.0F};
};

struct HideSample {
    Carving carving;
    float ambientVisibility = 1.0F;
};

struct FigureOptions {
    float depth = 0.1F;
    float datum = 0.5F;
    glm::mat4 placement{1.0F}; ///< Turns and moves.
};

/// Subdivides a cage once, gives each of its faces a chart in an atlas, and bakes a pattern into it. Every edge of the
/// cage is then a seam. Normals are baked in the very frame that the evaluation shader interpolates.
[[nodiscard]] PatchSurface bakeFigure(const Cage& cage, const FigureOptions& options,
                                      const std::function<HideSample(const HidePoint&)>& pattern);

} // namespace vitrine::displacement
