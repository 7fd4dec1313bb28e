#pragma once

#include <assimp/scene.h>

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace vitrine::io::assimp {

enum class Format { Ply, Stl, Fbx };

using ScenePointer = std::unique_ptr<const aiScene, void (*)(const aiScene*)>;

/// What one importer of Assimp, which is loaded at the first call, makes of the bytes, with no post-processing. It can
/// open no file. Throws InputError.
[[nodiscard]] ScenePointer importScene(std::string_view bytes, Format format, std::vector<std::string>& warnings);

/// One of Assimp's arrays, which may be null whatever its count.
template <class Element>
[[nodiscard]] std::span<const Element> spanOf(const Element* first, unsigned count) {
    return {first, first == nullptr ? 0 : count};
}

[[nodiscard]] inline std::string textOf(const aiString& text) {
    return text.C_Str();
}

} // namespace vitrine::io::assimp
