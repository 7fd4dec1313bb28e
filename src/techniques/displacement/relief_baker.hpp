#pragma once

#include "techniques/displacement/relief.hpp"

#include <functional>

namespace vitrine::displacement {

/// One point of a pattern.
struct Carving {
    float height = 0.0F; ///< Over the bottom of the slab, in model units.
    SurfaceTexel finish;
};

struct BakeOptions {
    Size texels;
    glm::vec2 size{1.0F};
    float depth = 0.1F;
    bool repeats = false;
};

[[nodiscard]] ReliefMaps blankMaps(Size size);

// These write a texel that is counted from the bottom left.
void storeCarving(ReliefMaps& maps, glm::ivec2 texel, const Carving& carving, float depth);
void storeNormal(ReliefMaps& maps, glm::ivec2 texel, glm::vec3 normal, float ambientVisibility);

/// Samples a pattern over the unit square (v up), and derives normals and ambient occlusion from its heights. The
/// datum is their mean, which is where a flat polygon is least wrong.
[[nodiscard]] Relief bakeRelief(const BakeOptions& options, const std::function<Carving(glm::vec2)>& pattern);

/// Hangs rods over a relief that repeats. Its maps then show them as they look from above: solid down to the ground.
void hangRods(Relief& relief, std::vector<Rod> rods, const SurfaceTexel& finish);

} // namespace vitrine::displacement
