#include "inspect/reflection.hpp"

#include <fmt/format.h>

#include <bit>
#include <utility>

namespace vitrine::inspect {
namespace {

constexpr std::size_t maxMembers = 96;
constexpr int maxElements = 16;

/// One of a program's uniforms, blocks or outputs.
struct Resource {
    GLuint program = 0;
    GLenum kind = 0;
    GLuint index = 0;

    [[nodiscard]] GLint get(GLenum property) const {
        GLint value = 0;
        glGetProgramResourceiv(program, kind, index, 1, &property, 1, nullptr, &value);
        return value;
    }

    /// Without the "[0]" that ends an array's.
    [[nodiscard]] std::string name() const {
        std::string text(static_cast<std::size_t>(get(GL_NAME_LENGTH)), '\0');
        GLsizei length = 0;
        glGetProgramResourceName(program, kind, index, static_cast<GLsizei>(text.size()), &length, text.data());
        text.resize(static_cast<std::size_t>(length));
        return text.ends_with("[0]") ? text.substr(0, text.size() - 3) : text;
    }
};

std::vector<Resource> resourcesOf(GLuint program, GLenum kind) {
    GLint count = 0;
    glGetProgramInterfaceiv(program, kind, GL_ACTIVE_RESOURCES, &count);
    std::vector<Resource> resources(static_cast<std::size_t>(count), {program, kind});
    for (GLuint index = 0; Resource & resource : resources) {
        resource.index = index++;
    }
    return resources;
}

GLint64 boundAt(GLenum what, GLuint index) {
    GLint64 value = 0;
    glGetInteger64i_v(what, index, &value);
    return value;
}

GLint64 bytesOfBuffer(GLuint buffer) {
    GLint64 bytes = 0;
    if (buffer != 0) {
        glGetNamedBufferParameteri64v(buffer, GL_BUFFER_SIZE, &bytes);
    }
    return bytes;
}

/// Zero for a type that is no sampler or image.
GLenum bindingOf(GLint type) {
    switch (type) {
    case GL_SAMPLER_2D:
    case GL_SAMPLER_2D_SHADOW:
    case GL_INT_SAMPLER_2D:
    case GL_UNSIGNED_INT_SAMPLER_2D:
        return GL_TEXTURE_BINDING_2D;
    case GL_SAMPLER_2D_ARRAY:
    case GL_SAMPLER_2D_ARRAY_SHADOW:
    case GL_INT_SAMPLER_2D_ARRAY:
    case GL_UNSIGNED_INT_SAMPLER_2D_ARRAY:
        return GL_TEXTURE_BINDING_2D_ARRAY;
    case GL_SAMPLER_CUBE:
    case GL_SAMPLER_CUBE_SHADOW:
    case GL_INT_SAMPLER_CUBE:
    case GL_UNSIGNED_INT_SAMPLER_CUBE:
        return GL_TEXTURE_BINDING_CUBE_MAP;
    case GL_SAMPLER_3D:
    case GL_INT_SAMPLER_3D:
    case GL_UNSIGNED_INT_SAMPLER_3D:
        return GL_TEXTURE_BINDING_3D;
    case GL_SAMPLER_2D_MULTISAMPLE:
    case GL_INT_SAMPLER_2D_MULTISAMPLE:
    case GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE:
        return GL_TEXTURE_BINDING_2D_MULTISAMPLE;
    case GL_SAMPLER_BUFFER:
    case GL_INT_SAMPLER_BUFFER:
    case GL_UNSIGNED_INT_SAMPLER_BUFFER:
        return GL_TEXTURE_BINDING_BUFFER;
    default: // The image types have consecutive numbers.
        return type >= GL_IMAGE_1D && type <= GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY ? GL_IMAGE_BINDING_NAME : 0;
    }
}

struct GlslType {
    const char* name = "other";
    GLenum scalar = GL_FLOAT;
    int components = 0;
    int columns = 1;
};

GlslType glslTypeOf(GLint type) {
    static const std::map<GLint, GlslType> types{{GL_FLOAT, {"float", GL_FLOAT, 1}},
                                                 {GL_FLOAT_VEC2, {"vec2", GL_FLOAT, 2}},
                                                 {GL_FLOAT_VEC3, {"vec3", GL_FLOAT, 3}},
                                                 {GL_FLOAT_VEC4, {"vec4", GL_FLOAT, 4}},
                                                 {GL_INT, {"int", GL_INT, 1}},
                                                 {GL_INT_VEC2, {"ivec2", GL_INT, 2}},
                                                 {GL_INT_VEC3, {"ivec3", GL_INT, 3}},
                                                 {GL_INT_VEC4, {"ivec4", GL_INT, 4}},
                                                 {GL_UNSIGNED_INT, {"uint", GL_UNSIGNED_INT, 1}},
                                                 {GL_UNSIGNED_INT_VEC2, {"uvec2", GL_UNSIGNED_INT, 2}},
                                                 {GL_UNSIGNED_INT_VEC3, {"uvec3", GL_UNSIGNED_INT, 3}},
                                                 {GL_UNSIGNED_INT_VEC4, {"uvec4", GL_UNSIGNED_INT, 4}},
                                                 {GL_BOOL, {"bool", GL_UNSIGNED_INT, 1}},
                                                 {GL_FLOAT_MAT2, {"mat2", GL_FLOAT, 2, 2}},
                                                 {GL_FLOAT_MAT3, {"mat3", GL_FLOAT, 3, 3}},
                                                 {GL_FLOAT_MAT4, {"mat4", GL_FLOAT, 4, 4}}};
    return types.contains(type) ? types.at(type) : GlslType();
}

double scalarOf(std::uint32_t word, GLenum scalar) {
    if (scalar == GL_FLOAT) {
        return std::bit_cast<float>(word);
    }
    return scalar == GL_INT ? static_cast<double>(std::bit_cast<std::int32_t>(word)) : static_cast<double>(word);
}

/// The words of the range that is bound to a block, as far as the block reaches.
std::vector<std::uint32_t> contentsOf(const Resource& block) {
    const auto binding = static_cast<GLuint>(block.get(GL_BUFFER_BINDING));
    const auto buffer = static_cast<GLuint>(boundAt(GL_UNIFORM_BUFFER_BINDING, binding));
    const GLint64 start = boundAt(GL_UNIFORM_BUFFER_START, binding);
    const GLint64 range = boundAt(GL_UNIFORM_BUFFER_SIZE, binding); // Zero if the whole buffer is bound.
    const GLint64 bytes = std::min<GLint64>(range > 0 ? range : bytesOfBuffer(buffer), block.get(GL_BUFFER_DATA_SIZE));
    std::vector<std::uint32_t> words(buffer != 0 ? static_cast<std::size_t>(bytes / 4) : 0);
    if (!words.empty()) {
        glGetNamedBufferSubData(buffer, start, 4 * std::ssize(words), words.data());
    }
    return words;
}

Uniform valueOf(const Resource& member, std::span<const std::uint32_t> words) {
    const GlslType type = glslTypeOf(member.get(GL_TYPE));
    const int elements = member.get(GL_ARRAY_SIZE);
    Uniform uniform{.name = member.name(),
                    .type = elements > 1 ? fmt::format("{}[{}]", type.name, elements) : type.name,
                    .cut = elements > maxElements};
    for (int row = 0; row < std::min(elements, maxElements) * type.columns; ++row) {
        const int offset = member.get(GL_OFFSET) + (row / type.columns * member.get(GL_ARRAY_STRIDE)) +
                           (row % type.columns * member.get(GL_MATRIX_STRIDE));
        if ((offset / 4) + type.components > std::ssize(words)) {
            break;
        }
        std::ranges::transform(
            words.subspan(static_cast<std::size_t>(offset / 4), static_cast<std::size_t>(type.components)),
            std::back_inserter(uniform.rows.emplace_back()),
            [&type](std::uint32_t word) { return scalarOf(word, type.scalar); });
    }
    return uniform;
}

} // namespace

std::vector<TextureSlot> textureSlotsOf(GLuint program) {
    std::vector<TextureSlot> slots;
    for (const Resource& uniform : resourcesOf(program, GL_UNIFORM)) {
        const GLenum binding = bindingOf(uniform.get(GL_TYPE));
        const int elements = binding != 0 ? uniform.get(GL_ARRAY_SIZE) : 0;
        for (int element = 0; element < elements; ++element) {
            GLint unit = 0;
            glGetUniformiv(program, uniform.get(GL_LOCATION) + element, &unit);
            slots.push_back({elements > 1 ? fmt::format("{}[{}]", uniform.name(), element) : uniform.name(),
                             static_cast<GLuint>(unit), binding});
        }
    }
    std::ranges::stable_sort(slots, {}, &TextureSlot::unit);
    return slots;
}

BoundTexture boundTo(const TextureSlot& slot) {
    const auto get = [&slot](GLenum what) {
        GLint value = 0;
        glGetIntegeri_v(what, slot.unit, &value);
        return value;
    };
    BoundTexture bound{.name = static_cast<GLuint>(get(slot.binding))};
    if (slot.binding == GL_IMAGE_BINDING_NAME) {
        bound.read = get(GL_IMAGE_BINDING_ACCESS) != GL_WRITE_ONLY;
        bound.written = get(GL_IMAGE_BINDING_ACCESS) != GL_READ_ONLY;
    }
    return bound;
}

std::size_t bytesOfBufferTexture(GLuint texture) {
    GLint value = 0;
    if (glIsTexture(texture) == GL_TRUE) {
        glGetTextureLevelParameteriv(texture, 0, GL_TEXTURE_BUFFER_SIZE, &value);
    }
    return static_cast<std::size_t>(value);
}

std::vector<UniformBlock> boundUniformsOf(GLuint program) {
    const std::vector<Resource> uniforms = resourcesOf(program, GL_UNIFORM);
    std::vector<UniformBlock> blocks;
    for (const Resource& block : resourcesOf(program, GL_UNIFORM_BLOCK)) {
        std::map<GLint, Resource> byOffset;
        for (const Resource& uniform : uniforms) {
            if (std::cmp_equal(uniform.get(GL_BLOCK_INDEX), block.index)) {
                byOffset.emplace(uniform.get(GL_OFFSET), uniform);
            }
        }
        const std::string name = block.name();
        UniformBlock& listed = blocks.emplace_back(UniformBlock{name.substr(0, name.rfind("Block"))});
        const std::vector<std::uint32_t> words = contentsOf(block);
        for (const auto& [offset, member] : byOffset) {
            if (listed.members.size() < maxMembers) {
                listed.members.push_back(valueOf(member, words));
            }
        }
        listed.unlisted = byOffset.size() - listed.members.size();
    }
    // Nearly every program has the view's, so it comes last.
    std::ranges::stable_partition(blocks, [](const UniformBlock& block) { return block.name != "ViewUniforms"; });
    return blocks;
}

std::vector<BufferUse> boundStorageOf(GLuint program) {
    std::vector<BufferUse> buffers;
    for (const Resource& block : resourcesOf(program, GL_SHADER_STORAGE_BLOCK)) {
        const GLint64 buffer =
            boundAt(GL_SHADER_STORAGE_BUFFER_BINDING, static_cast<GLuint>(block.get(GL_BUFFER_BINDING)));
        buffers.push_back({block.name(), static_cast<std::size_t>(bytesOfBuffer(static_cast<GLuint>(buffer)))});
    }
    return buffers;
}

std::map<int, std::string> outputNamesOf(GLuint program) {
    std::map<int, std::string> names;
    for (const Resource& output : resourcesOf(program, GL_PROGRAM_OUTPUT)) {
        if (output.get(GL_REFERENCED_BY_FRAGMENT_SHADER) != 0 && output.get(GL_LOCATION) >= 0) {
            names[output.get(GL_LOCATION)] = output.name();
        }
    }
    return names;
}

} // namespace vitrine::inspect
