#pragma once

#include "core/model.hpp"

#include <span>

namespace vitrine::geometry {

/// The unit normal of a counter-clockwise triangle, or zero if it has no area.
[[nodiscard]] glm::vec3 faceNormal(glm::vec3 a, glm::vec3 b, glm::vec3 c);

/// Smoothing groups with a meaning of their own. Faces of any other are smoothed with all those of the same one.
inline constexpr std::uint32_t smoothNever = 0;
inline constexpr std::uint32_t smoothByAngle = 1; ///< With the faces within 40 degrees.

/// Gives each corner of a triangle soup whose normal is zero the angle-weighted mean (Thuermer and Wuethrich 1998) of
/// the faces at its position that it is smoothed with. `groups` has one for each triangle; without it, all go by angle.
void generateMissingNormals(std::span<Vertex> corners, std::span<const std::uint32_t> groups = {});

} // namespace vitrine::geometry
