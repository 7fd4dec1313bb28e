#pragma once

#include "core/model.hpp"

namespace vitrine::geometry {

/// Poses a mesh, and leaves it no skin or morph targets. shaders/common/deform.comp is its twin.
/// Throws InputError if the pose does not fit the mesh.
void deform(Mesh& mesh, const MeshPose& pose);

/// Applies an affine transform to a mesh at rest. A mirrored one is wound the other way round.
void transform(Mesh& mesh, const glm::dmat4& matrix);

/// The same for models, which get new bounds and have no skin or morph targets left.
[[nodiscard]] Model deformed(const Model& model, const MeshPose& pose);
[[nodiscard]] Model transformed(const Model& model, const glm::mat4& matrix);

} // namespace vitrine::geometry
