#include "support/strict_driver.hpp"

#include "gl/format.hpp"

#include <fmt/format.h>

#include <array>

namespace vitrine::test {
namespace {

/// All ones is NaN as a float or a half, and the largest integer.
void poisonTexture(GLuint texture, GLsizei levels, GLenum format) {
    constexpr std::array<GLuint, 4> ones{~0U, ~0U, ~0U, ~0U};
    constexpr std::array<float, 2> someDepth{0.37F, 1.0F};
    const GLenum layout = gl::traitsOf(static_cast<gl::Format>(format)).layout;
    const bool integers = layout == GL_RED_INTEGER || layout == GL_RGBA_INTEGER;
    GLint type = 0;
    glGetTextureLevelParameteriv(texture, 0, GL_TEXTURE_RED_TYPE, &type);
    for (GLint level = 0; level < levels; ++level) {
        if (format == GL_DEPTH32F_STENCIL8) {
            glClearTexImage(texture, level, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, someDepth.data());
        } else if (layout == GL_DEPTH_COMPONENT) {
            glClearTexImage(texture, level, layout, GL_FLOAT, someDepth.data());
        } else {
            glClearTexImage(texture, level, layout, type == GL_FLOAT && !integers ? GL_FLOAT : GL_UNSIGNED_INT,
                            ones.data());
        }
    }
}

void poisonBuffer(GLuint buffer) {
    constexpr GLuint ones = ~0U;
    GLint64 bytes = 0;
    glGetNamedBufferParameteri64v(buffer, GL_BUFFER_SIZE, &bytes);
    glClearNamedBufferData(buffer, bytes % 4 == 0 ? GL_R32UI : GL_R8UI, GL_RED_INTEGER, GL_UNSIGNED_INT, &ones);
}

GLint resourceProperty(GLuint program, GLenum interface, GLuint index, GLenum property) {
    GLint value = 0;
    glGetProgramResourceiv(program, interface, index, 1, &property, 1, nullptr, &value);
    return value;
}

/// What else stands outside a block is an image, or a plain value.
GLenum bindingForUniform(GLint type) {
    switch (type) {
    case GL_SAMPLER_2D:
    case GL_SAMPLER_2D_SHADOW:
    case GL_UNSIGNED_INT_SAMPLER_2D:
        return GL_TEXTURE_BINDING_2D;
    case GL_SAMPLER_2D_ARRAY:
    case GL_SAMPLER_2D_ARRAY_SHADOW:
        return GL_TEXTURE_BINDING_2D_ARRAY;
    case GL_SAMPLER_2D_MULTISAMPLE:
        return GL_TEXTURE_BINDING_2D_MULTISAMPLE;
    case GL_SAMPLER_3D:
        return GL_TEXTURE_BINDING_3D;
    case GL_SAMPLER_CUBE:
        return GL_TEXTURE_BINDING_CUBE_MAP;
    case GL_SAMPLER_BUFFER:
    case GL_INT_SAMPLER_BUFFER:
    case GL_UNSIGNED_INT_SAMPLER_BUFFER:
        return GL_TEXTURE_BINDING_BUFFER;
    default:
        return type >= GL_IMAGE_1D && type <= GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY ? GL_IMAGE_BINDING_NAME : 0;
    }
}

} // namespace

StrictDriver::StrictDriver() {
    poisonStorage();
    hooks_.followPasses();
    hooks_.replace<glLinkProgram>([this](auto real, GLuint program) {
        needs_.erase(program);
        real(program);
    });
    hooks_.aroundDraws([this](const auto& draw) {
        audit();
        draw();
    });
}

void StrictDriver::poisonStorage() {
    const auto allocateTexture = [](auto real, GLuint texture, GLsizei levels, GLenum format, auto... extent) {
        real(texture, levels, format, extent...);
        poisonTexture(texture, levels, format);
    };
    hooks_.replace<glTextureStorage2D>(allocateTexture);
    hooks_.replace<glTextureStorage3D>(allocateTexture);
    hooks_.replace<glTextureStorage2DMultisample>(
        [](auto real, GLuint texture, GLsizei samples, GLenum format, auto... rest) {
            real(texture, samples, format, rest...);
            poisonTexture(texture, 1, format);
        });
    hooks_.replace<glNamedBufferStorage>(
        [](auto real, GLuint buffer, GLsizeiptr bytes, const void* contents, GLbitfield flags) {
            real(buffer, bytes, contents, flags);
            if (contents == nullptr) {
                poisonBuffer(buffer);
            }
        });
    hooks_.replace<glInvalidateBufferData>([](auto /*real*/, GLuint buffer) { poisonBuffer(buffer); });
}

std::vector<StrictDriver::Need> StrictDriver::needsOf(GLuint program) {
    std::vector<Need> needs;
    for (const GLenum interface : {GL_UNIFORM, GL_UNIFORM_BLOCK, GL_SHADER_STORAGE_BLOCK}) {
        GLint count = 0;
        glGetProgramInterfaceiv(program, interface, GL_ACTIVE_RESOURCES, &count);
        for (GLuint index = 0; std::cmp_less(index, count); ++index) {
            const auto property = [&](GLenum name) { return resourceProperty(program, interface, index, name); };
            std::array<char, 128> name{};
            glGetProgramResourceName(program, interface, index, name.size(), nullptr, name.data());
            if (interface == GL_UNIFORM_BLOCK) {
                needs.push_back(
                    {name.data(), GL_UNIFORM_BUFFER_SIZE, property(GL_BUFFER_BINDING), property(GL_BUFFER_DATA_SIZE)});
            } else if (interface == GL_SHADER_STORAGE_BLOCK) {
                needs.push_back({name.data(), GL_SHADER_STORAGE_BUFFER_BINDING, property(GL_BUFFER_BINDING)});
            } else if (const GLenum binding = bindingForUniform(property(GL_TYPE)); binding != 0) {
                needs.push_back({name.data(), binding});
                glGetUniformiv(program, property(GL_LOCATION), &needs.back().index);
            }
        }
    }
    return needs;
}

void StrictDriver::audit() {
    GLint current = 0;
    glGetIntegerv(GL_CURRENT_PROGRAM, &current);
    const auto program = static_cast<GLuint>(current);
    if (!needs_.contains(program)) {
        needs_[program] = needsOf(program);
    }
    for (const Need& need : needs_[program]) {
        GLint bound = 0;
        glGetIntegeri_v(need.binding, static_cast<GLuint>(need.index), &bound);
        if (bound < std::max(need.bytes, 1)) {
            std::array<char, 128> label{};
            glGetObjectLabel(GL_PROGRAM, program, label.size(), nullptr, label.data());
            faults_.insert(fmt::format("{}, {}: {} is not backed in full\n", hooks_.pass(), label.data(), need.name));
        }
    }
}

std::string StrictDriver::takeFaults() {
    std::string lines;
    for (const std::string& fault : std::exchange(faults_, {})) {
        lines += fault;
    }
    return lines;
}

} // namespace vitrine::test
