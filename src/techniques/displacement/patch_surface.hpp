#pragma once

#include "geometry/catmull_clark.hpp"
#include "techniques/displacement/relief.hpp"

namespace vitrine::displacement {

/// How far the triangles of a patch can lie from the displaced surface, in model units (Bunnell 2005).
struct PatchError {
    std::array<float, 7> heights{}; ///< Lost at 1, 2, 4, ... 64 segments a side, before the relief is scaled.
    float sag = 0.0F;               ///< Of the smooth surface at one segment. It falls with the square of the level.
};

/// One of the four vertices of a patch, as shaders/displacement/patch.vert reads it. "The edge" runs to the next.
struct PatchCorner {
    geometry::BezierCorner bezier;
    glm::vec3 normal{0.0F};  ///< The direction of displacement.
    glm::vec3 tangent{0.0F}; ///< The way that u grows.
    glm::vec2 uv{0.0F};
    /// Where charts meet, a point has a place in each, and their heights differ a little. So one patch owns each
    /// corner and edge, and all read the height at the owner's place.
    glm::vec2 ownersUv{0.0F};
    glm::vec4 ownersEdgeUvs{0.0F}; ///< At this end of the edge, and at the other.
    PatchError edgeError;          ///< The greater of the two patches at the edge.
    PatchError ownError;
};

using Patch = std::array<PatchCorner, 4>;

/// Quad patches in the world, and the relief that displaces them.
struct PatchSurface {
    std::shared_ptr<const Relief> relief;
    std::vector<Patch> patches;
    bool curved = false; ///< Whether more than the corners' own points count. Such a surface is closed.
};

/// A part of a closed surface is out of sight if the cosine between its normals and the way to the eye is under this.
/// A peak on the far side can still stand over the outline, the further behind it the higher it is: by the root, as
/// for the horizon. The factor suits peaks a tenth of the radius high.
[[nodiscard]] inline float hiddenCosineAt(float heightScale) {
    return -0.42F * std::sqrt(std::max(heightScale, 1.0F));
}

/// Holds the patches before they are displaced.
[[nodiscard]] Bounds baseBoundsOf(std::span<const Patch> patches);

/// Interpolates one value for each corner.
template <class T, class Corner>
[[nodiscard]] T acrossPatch(const std::array<Corner, 4>& corners, T Corner::* member, glm::vec2 at) {
    return glm::mix(glm::mix(corners[0].*member, corners[1].*member, at.x),
                    glm::mix(corners[3].*member, corners[2].*member, at.x), at.y);
}

/// On the bicubic surface, before it is displaced.
[[nodiscard]] glm::vec3 smoothPointOf(const Patch& patch, glm::vec2 at);
[[nodiscard]] glm::vec3 displacedPointOf(const PatchSurface& surface, const Patch& patch, glm::vec2 at,
                                         float heightScale);

/// Fills in the owners and errors of patches whose other members are set. `quads` says which corners they share.
void stitch(PatchSurface& surface, std::span<const geometry::Quad> quads);

/// A grid of flat patches, each at most 64 texels wide.
[[nodiscard]] PatchSurface patchesOf(const Panel& panel);

} // namespace vitrine::displacement
