#pragma once

#include "io/model/gltf/nodes.hpp"

namespace vitrine::io::gltf {

/// `graph` already has its nodes and shapes. Throws InputError.
[[nodiscard]] graph::Clip readClip(Document& document, const Hierarchy& hierarchy, const graph::SceneGraph& graph,
                                   const tinygltf::Animation& source);

} // namespace vitrine::io::gltf
