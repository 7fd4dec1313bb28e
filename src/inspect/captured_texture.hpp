#pragma once

#include "core/image.hpp"
#include "gl/format.hpp"

#include <memory>
#include <optional>
#include <string>

namespace vitrine::inspect {

enum class TextureShape { Flat, Array, Cube, Volume, Multisampled };

/// What the driver says of a texture.
struct TextureFacts {
    gl::Format format = gl::Format::Rgba8;
    TextureShape shape = TextureShape::Flat;
    Size size;
    int layers = 1; ///< Or faces, or slices.
    int levels = 1;
    int samples = 1;
    bool packsLowByte = false; ///< As in gl::TextureSpec.

    /// Nothing for a buffer texture, or for a name with no storage.
    [[nodiscard]] static std::optional<TextureFacts> of(GLuint texture);

    [[nodiscard]] Size sizeAt(int level) const;
    [[nodiscard]] int layersAt(int level) const;
    /// Zero for a format that gl::Format lacks. Stencil, or a packed low byte, counts as a second channel.
    [[nodiscard]] int channels() const;
    [[nodiscard]] bool isDepth() const;
    /// "RGBA16F"
    [[nodiscard]] std::string formatName() const;
    /// "2048x2048, 4 layers, 12 levels"
    [[nodiscard]] std::string extentText() const;
};

/// One layer of one level, in as few bytes as keep its values.
class Plane {
public:
    /// Waits for the GPU, and leaves its state as it was. Samples are resolved; sRGB stays encoded.
    Plane(GLuint texture, const TextureFacts& facts, int level, int layer);

    [[nodiscard]] static std::size_t bytesFor(const TextureFacts& facts, int level);

    [[nodiscard]] FloatImage values() const;
    /// From the top left. Integers are exact.
    [[nodiscard]] std::vector<double> at(glm::ivec2 texel) const;

private:
    [[nodiscard]] double component(std::size_t index) const;

    Size size_;
    int channels_;
    GLenum type_;
    bool packsLowByte_;
    std::vector<std::byte> bytes_; ///< Bottom row first.
};

/// A texture at one moment of a frame. It shares the planes that have not changed with earlier moments.
struct CapturedTexture : TextureFacts {
    /// By level, then layer. Empty if the format is unknown, or if they were dropped.
    std::vector<std::vector<std::shared_ptr<const Plane>>> planes;
    bool dropped = false;              ///< For want of room.
    std::optional<std::size_t> writer; ///< The pass that last wrote it, if that was in this frame.
    std::string buffer;                ///< Its name for `--buffer`, if it has one.

    [[nodiscard]] const Plane& plane(int level, int layer) const {
        return *planes.at(static_cast<std::size_t>(level)).at(static_cast<std::size_t>(layer));
    }
};

} // namespace vitrine::inspect
