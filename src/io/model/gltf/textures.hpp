#pragma once

#include "core/material.hpp"
#include "io/model/gltf/document.hpp"

namespace vitrine::io::gltf {

enum class Alpha {
    Kept,
    Opaque, ///< For normal maps.
};

/// A document's textures. Their images are found and sized as they are asked for, and decoded together at the end.
class Textures {
public:
    explicit Textures(Document& document) : document_(document) {}

    /// Its image is empty until decode, or null, with a warning, if there is none that can be read.
    /// Throws InputError for an index that is out of range, or beyond limits::modelTextureBytes.
    [[nodiscard]] PlacedMap use(int texture, Alpha alpha);

    /// An image that turns out to be damaged becomes one neutral texel, with a warning.
    void decode();

private:
    struct Pending {
        std::string name;
        std::string bytes;
        Alpha alpha = Alpha::Kept;
        std::shared_ptr<ByteImage> image;
        std::string failure;
    };

    /// Throws InputError with the cause.
    [[nodiscard]] Pending open(int image, Alpha alpha);
    [[nodiscard]] std::shared_ptr<const ByteImage> firstThatOpens(std::span<const int> images, Alpha alpha);

    Document& document_;
    std::map<std::pair<int, Alpha>, Pending> images_;
    std::size_t bytes_ = 0;
};

} // namespace vitrine::io::gltf
