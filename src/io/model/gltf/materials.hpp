#pragma once

#include "core/material.hpp"
#include "io/model/gltf/textures.hpp"

namespace vitrine::io::gltf {

/// Converts the materials that are asked for, and no others.
class Materials {
public:
    struct Use {
        std::uint32_t material = 0;
        std::vector<int> uvSets; ///< The numbers of the TEXCOORD attributes that are its first and second.
        bool needsTangents = false;
    };

    explicit Materials(Document& document) : document_(document), textures_(document) {}

    /// -1 is glTF's default material. Throws InputError.
    [[nodiscard]] const Use& use(int index);

    /// Decodes their images.
    [[nodiscard]] std::vector<Material> finish() &&;

private:
    Document& document_;
    Textures textures_;
    std::map<int, Use> uses_;
    std::vector<Material> materials_;
};

} // namespace vitrine::io::gltf
