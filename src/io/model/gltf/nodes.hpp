#pragma once

#include "core/scene_graph.hpp"
#include "io/model/gltf/document.hpp"

namespace vitrine::io::gltf {

/// A document's nodes, with every parent before its children.
struct Hierarchy {
    std::vector<std::uint32_t> order;   ///< The file's numbers of the nodes.
    std::vector<std::uint32_t> placeOf; ///< In `order`, by the file's number.
    std::vector<int> parents;           ///< By the file's number, or -1.
    std::vector<bool> shown;            ///< By the file's number: whether it is in the scene that is shown.
};

/// Throws InputError for a cycle, or a node with two parents.
[[nodiscard]] Hierarchy readHierarchy(Document& document);

/// All but its shape, skin and morph weights. A node that is not shown has only its place. Throws InputError.
[[nodiscard]] graph::Node readNode(Document& document, const Hierarchy& hierarchy, std::uint32_t number);

[[nodiscard]] graph::Skin readSkin(Document& document, const Hierarchy& hierarchy, const tinygltf::Skin& source);

} // namespace vitrine::io::gltf
