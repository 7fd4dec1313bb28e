#pragma once

#include "core/model.hpp"
#include "techniques/terrain/ground.hpp"

namespace vitrine::terrain {

/// All of the ground, with its vertices on samples and no cracks, and at most `error` above or below any sample. It is
/// a right-triangulated irregular network (Evans, Kirkpatrick and Townsend 2001), made on the CPU. Throws InputError if
/// that takes more triangles than a model may have.
[[nodiscard]] Mesh wholeMeshOf(const Ground& ground, float error);

} // namespace vitrine::terrain
