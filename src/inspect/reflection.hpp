#pragma once

#include "inspect/captured_frame.hpp"

#include <map>

/// What the driver says that a linked program uses, and what is bound there now.
namespace vitrine::inspect {

/// A sampler or an image that a program uses.
struct TextureSlot {
    std::string name;
    GLuint unit = 0;
    GLenum binding = 0; ///< What to ask glGetIntegeri_v for the texture there.
};

struct BoundTexture {
    GLuint name = 0;
    bool read = true;
    bool written = false;
};

[[nodiscard]] std::vector<TextureSlot> textureSlotsOf(GLuint program);
[[nodiscard]] BoundTexture boundTo(const TextureSlot& slot);

/// Zero for a texture of any other kind.
[[nodiscard]] std::size_t bytesOfBufferTexture(GLuint texture);

/// Lists at most 96 members of a block, and 16 elements of an array. Waits for the GPU.
[[nodiscard]] std::vector<UniformBlock> boundUniformsOf(GLuint program);
[[nodiscard]] std::vector<BufferUse> boundStorageOf(GLuint program);

/// The fragment shader's outputs, by location.
[[nodiscard]] std::map<int, std::string> outputNamesOf(GLuint program);

} // namespace vitrine::inspect
