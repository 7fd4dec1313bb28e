#pragma once

#include "gl/program.hpp"
#include "inspect/captured_texture.hpp"

/// A frame as FrameCapture leaves it: plain data, which needs no context.
namespace vitrine::inspect {

/// A texture, as one pass read it or left it.
struct TextureUse {
    std::string name; ///< In the shader, or else the part that it plays.
    std::shared_ptr<const CapturedTexture> texture;
    int level = 0;            ///< The one that was written.
    std::optional<int> layer; ///< Likewise, if only one was.

    /// The one that was written, or else the first; but a volume's middle slice.
    [[nodiscard]] int firstLayerToShow() const {
        return layer.value_or(texture->shape == TextureShape::Volume ? texture->layersAt(level) / 2 : 0);
    }
};

/// A storage block or a buffer texture.
struct BufferUse {
    std::string name;
    std::size_t bytes = 0;
};

struct Uniform {
    std::string name; ///< "view.time"
    std::string type; ///< "vec4", or "vec4[64]".
    /// One row for each column of a matrix or element of an array; of a long array, only the first.
    std::vector<std::vector<double>> rows;
    bool cut = false; ///< Whether it is such an array.
};

struct UniformBlock {
    std::string name;
    std::vector<Uniform> members;
    std::size_t unlisted = 0; ///< Members beyond the limit.
};

struct CapturedProgram {
    gl::ProgramRecipe recipe;           ///< Empty if it was not made by gl::Program.
    int draws = 0;                      ///< Dispatches count too.
    std::vector<UniformBlock> uniforms; ///< At the first draw.
};

/// Tells a pass from the others of its frame, and finds it again in the next.
struct PassKey {
    std::string name;
    int occurrence = 0; ///< Among the passes of that name.

    bool operator==(const PassKey&) const = default;
};

struct CapturedPass {
    PassKey key;
    std::string purpose;
    std::vector<std::string> state; ///< Such as "blend add", where it is not the usual.
    std::vector<CapturedProgram> programs;
    std::vector<TextureUse> inputs;
    std::vector<TextureUse> outputs;
    std::vector<BufferUse> buffers;
    bool inputsCut = false; ///< Whether it may have read more, such as the maps of further materials.

    /// Whether every input and output came with its texels.
    [[nodiscard]] bool isWhole() const {
        const auto kept = [](const TextureUse& use) { return !use.texture->dropped; };
        return std::ranges::all_of(inputs, kept) && std::ranges::all_of(outputs, kept);
    }
};

using CapturedFrame = std::vector<CapturedPass>;

} // namespace vitrine::inspect
