#pragma once

#include "core/scene_graph.hpp"
#include "io/model/assimp/importer.hpp"

#include <map>

namespace vitrine::io::assimp {

/// Assimp puts each pivot, offset and pre-rotation of a node into a helper node above it, named with this in between.
inline constexpr const char* helperMarker = "_$AssimpFbx$_";

using NodesByName = std::map<std::string, std::uint32_t>;

/// Adds the scene's takes to a graph that has its nodes and shapes. A node that one moves gets a Transform in place of
/// its matrix. Throws InputError.
void addClips(graph::SceneGraph& graph, const aiScene& scene, const NodesByName& nodes);

} // namespace vitrine::io::assimp
