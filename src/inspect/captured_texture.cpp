#include "inspect/captured_texture.hpp"

#include "core/parallel.hpp"
#include "gl/texture.hpp"

#include <fmt/format.h>
#include <glm/gtc/packing.hpp>

#include <cstring>
#include <map>

namespace vitrine::inspect {
namespace {

using gl::Format;

GLenum transferType(Format format) {
    switch (format) {
    case Format::R8:
    case Format::Rg8:
    case Format::Rgba8:
    case Format::Srgb8Alpha8:
        return GL_UNSIGNED_BYTE;
    case Format::R16F:
    case Format::Rg16F:
    case Format::Rgba16F:
        return GL_HALF_FLOAT;
    case Format::R32Ui:
    case Format::Rgba32Ui:
        return GL_UNSIGNED_INT;
    case Format::Depth32FStencil8:
        return GL_FLOAT_32_UNSIGNED_INT_24_8_REV; // A float, and a word whose low byte is the stencil.
    default:
        return GL_FLOAT;
    }
}

std::size_t componentBytes(GLenum type) {
    if (type == GL_UNSIGNED_BYTE) {
        return 1;
    }
    return type == GL_HALF_FLOAT ? 2 : 4;
}

template <class T>
T componentIn(const std::vector<std::byte>& bytes, std::size_t index) {
    T value{};
    std::memcpy(&value, &bytes[index * sizeof(T)], sizeof(T));
    return value;
}

/// Colour is averaged, and of depth one sample is taken.
gl::Texture resolveSamples(GLuint texture, const TextureFacts& facts) {
    gl::Texture resolved;
    resolved.ensure({.format = facts.format, .size = facts.size});
    const bool stencilled = facts.format == Format::Depth32FStencil8;
    const GLenum depthPoint = stencilled ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT;
    const GLbitfield depthBits = GL_DEPTH_BUFFER_BIT | (stencilled ? GL_STENCIL_BUFFER_BIT : 0);
    const gl::Object from(gl::ObjectKind::Framebuffer);
    const gl::Object to(gl::ObjectKind::Framebuffer);
    glNamedFramebufferTexture(from.name(), facts.isDepth() ? depthPoint : GL_COLOR_ATTACHMENT0, texture, 0);
    glNamedFramebufferTexture(to.name(), facts.isDepth() ? depthPoint : GL_COLOR_ATTACHMENT0, resolved.name(), 0);
    const bool scissored = glIsEnabled(GL_SCISSOR_TEST) == GL_TRUE;
    glDisable(GL_SCISSOR_TEST);
    const auto [width, height] = facts.size;
    glBlitNamedFramebuffer(from.name(), to.name(), 0, 0, width, height, 0, 0, width, height,
                           facts.isDepth() ? depthBits : GL_COLOR_BUFFER_BIT, GL_NEAREST);
    (scissored ? glEnable : glDisable)(GL_SCISSOR_TEST);
    return resolved;
}

} // namespace

std::optional<TextureFacts> TextureFacts::of(GLuint texture) {
    static const std::map<GLint, TextureShape> shapes{{GL_TEXTURE_2D, TextureShape::Flat},
                                                      {GL_TEXTURE_2D_ARRAY, TextureShape::Array},
                                                      {GL_TEXTURE_CUBE_MAP, TextureShape::Cube},
                                                      {GL_TEXTURE_3D, TextureShape::Volume},
                                                      {GL_TEXTURE_2D_MULTISAMPLE, TextureShape::Multisampled}};
    const auto ofTexture = [texture](GLenum what) {
        GLint value = 0;
        glGetTextureParameteriv(texture, what, &value);
        return value;
    };
    const auto ofLevel = [texture](GLenum what) {
        GLint value = 0;
        glGetTextureLevelParameteriv(texture, 0, what, &value);
        return value;
    };
    const auto shape = glIsTexture(texture) == GL_TRUE ? shapes.find(ofTexture(GL_TEXTURE_TARGET)) : shapes.end();
    if (shape == shapes.end() || ofLevel(GL_TEXTURE_WIDTH) == 0) {
        return std::nullopt;
    }
    std::array<char, 64> label{};
    glGetObjectLabel(GL_TEXTURE, texture, label.size(), nullptr, label.data());
    return TextureFacts{.format = static_cast<Format>(ofLevel(GL_TEXTURE_INTERNAL_FORMAT)),
                        .shape = shape->second,
                        .size = {ofLevel(GL_TEXTURE_WIDTH), ofLevel(GL_TEXTURE_HEIGHT)},
                        .layers = shape->second == TextureShape::Cube ? gl::cubeFaces : ofLevel(GL_TEXTURE_DEPTH),
                        .levels = std::max(ofTexture(GL_TEXTURE_IMMUTABLE_LEVELS), 1),
                        .samples = std::max(ofLevel(GL_TEXTURE_SAMPLES), 1),
                        .packsLowByte = std::string_view(label.data()) == gl::lowByteLabel};
}

Size TextureFacts::sizeAt(int level) const {
    return {std::max(size.width >> level, 1), std::max(size.height >> level, 1)};
}

int TextureFacts::layersAt(int level) const {
    return shape == TextureShape::Volume ? std::max(layers >> level, 1) : layers;
}

int TextureFacts::channels() const {
    return format == Format::Depth32FStencil8 || packsLowByte ? 2 : gl::traitsOf(format).channels;
}

bool TextureFacts::isDepth() const {
    return gl::traitsOf(format).layout == GL_DEPTH_COMPONENT;
}

std::string TextureFacts::formatName() const {
    static const std::map<Format, const char*> names{{Format::R8, "R8"},
                                                     {Format::R16, "R16"},
                                                     {Format::R16F, "R16F"},
                                                     {Format::R32F, "R32F"},
                                                     {Format::R32Ui, "R32UI"},
                                                     {Format::Rg8, "RG8"},
                                                     {Format::Rg16, "RG16"},
                                                     {Format::Rg16F, "RG16F"},
                                                     {Format::Rg32F, "RG32F"},
                                                     {Format::Rgba8, "RGBA8"},
                                                     {Format::Srgb8Alpha8, "SRGB8_ALPHA8"},
                                                     {Format::Rgb10A2, "RGB10_A2"},
                                                     {Format::Rgba16F, "RGBA16F"},
                                                     {Format::Rgba32F, "RGBA32F"},
                                                     {Format::Rgba32Ui, "RGBA32UI"},
                                                     {Format::Depth32F, "DEPTH32F"},
                                                     {Format::Depth32FStencil8, "DEPTH32F_STENCIL8"}};
    return names.contains(format) ? names.at(format) : fmt::format("{:#06x}", static_cast<GLenum>(format));
}

std::string TextureFacts::extentText() const {
    std::string text = fmt::format("{}x{}", size.width, size.height);
    if (shape == TextureShape::Volume) {
        text += fmt::format("x{}", layers);
    } else if (layers > 1) {
        text += fmt::format(", {} {}", layers, shape == TextureShape::Cube ? "faces" : "layers");
    }
    text += levels > 1 ? fmt::format(", {} mips", levels) : "";
    return text + (samples > 1 ? fmt::format(", {} samples", samples) : "");
}

Plane::Plane(GLuint texture, const TextureFacts& facts, int level, int layer)
    : size_(facts.sizeAt(level)),
      channels_(facts.channels()),
      type_(transferType(facts.format)),
      packsLowByte_(facts.packsLowByte),
      bytes_(bytesFor(facts, level)) {
    glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);
    const gl::Texture resolved =
        facts.shape == TextureShape::Multisampled ? resolveSamples(texture, facts) : gl::Texture();
    const GLenum layout =
        facts.format == Format::Depth32FStencil8 ? GL_DEPTH_STENCIL : gl::traitsOf(facts.format).layout;
    glGetTextureSubImage(resolved ? resolved.name() : texture, level, 0, 0, layer, size_.width, size_.height, 1, layout,
                         type_, static_cast<GLsizei>(bytes_.size()), bytes_.data());
}

std::size_t Plane::bytesFor(const TextureFacts& facts, int level) {
    return facts.sizeAt(level).area() * static_cast<std::size_t>(facts.packsLowByte ? 1 : facts.channels()) *
           componentBytes(transferType(facts.format));
}

double Plane::component(std::size_t index) const {
    if (packsLowByte_) {
        return index % 2 == 0 ? componentIn<float>(bytes_, index / 2)
                              : (componentIn<std::uint32_t>(bytes_, index / 2) & 0xFFU) / 255.0;
    }
    switch (type_) {
    case GL_UNSIGNED_BYTE:
        return componentIn<std::uint8_t>(bytes_, index) / 255.0;
    case GL_HALF_FLOAT:
        return glm::unpackHalf1x16(componentIn<std::uint16_t>(bytes_, index));
    case GL_UNSIGNED_INT:
        return componentIn<std::uint32_t>(bytes_, index);
    case GL_FLOAT_32_UNSIGNED_INT_24_8_REV:
        if (index % 2 == 1) {
            return componentIn<std::uint32_t>(bytes_, index) & 0xFFU;
        }
        [[fallthrough]];
    default:
        return componentIn<float>(bytes_, index);
    }
}

FloatImage Plane::values() const {
    FloatImage image(size_, channels_);
    parallelFor(size_.height, [&](int y) {
        const std::span<float> row = image.row(size_.height - 1 - y);
        for (std::size_t index = 0; index < row.size(); ++index) {
            row[index] = static_cast<float>(component((static_cast<std::size_t>(y) * row.size()) + index));
        }
    });
    return image;
}

std::vector<double> Plane::at(glm::ivec2 texel) const {
    const std::size_t place = Size{size_.width, size_.height - 1 - texel.y}.area() + static_cast<std::size_t>(texel.x);
    std::vector<double> values(static_cast<std::size_t>(channels_));
    for (std::size_t channel = 0; channel < values.size(); ++channel) {
        values[channel] = component((place * values.size()) + channel);
    }
    return values;
}

} // namespace vitrine::inspect
