#pragma once

#include "core/model.hpp"

namespace vitrine::geometry {

/// For renderers that need a normal at every vertex: a corner that has none gets a vertex of its own, with its
/// triangle's. Only the vertices' own members are kept, and no other stream.
void fillFlatNormals(Mesh& mesh);

} // namespace vitrine::geometry
