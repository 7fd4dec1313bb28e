#include "gl/texture.hpp"

#include "core/error.hpp"
#include "gl/driver.hpp"

#include <bit>

namespace vitrine::gl {
namespace {

template <class T>
constexpr GLenum componentType = std::is_same_v<T, float> ? GL_FLOAT : GL_UNSIGNED_BYTE;

int depthOf(const TextureSpec& spec) {
    return std::max({spec.layers, spec.slices, spec.cube ? cubeFaces : 1});
}

template <class T>
void uploadImage(const Texture& texture, Image<T> image, int level) {
    const FormatTraits traits = traitsOf(texture.spec().format);
    if (image.size() != texture.size(level) || image.channels() != traits.channels) {
        throw std::logic_error("the image does not have the shape of the texture");
    }
    image.flipRows();
    glTextureSubImage2D(texture.name(), level, 0, 0, image.width(), image.height(), traits.layout, componentType<T>,
                        image.values().data());
}

template <class T>
void uploadSlices(const Texture& texture, std::span<const T> values, GLenum type) {
    const TextureSpec& spec = texture.spec();
    const FormatTraits traits = traitsOf(spec.format);
    if (values.size() != spec.size.area() * static_cast<std::size_t>(spec.slices * traits.channels)) {
        throw std::logic_error("the values do not have the shape of the texture");
    }
    glTextureSubImage3D(texture.name(), 0, 0, 0, 0, spec.size.width, spec.size.height, spec.slices, traits.layout, type,
                        values.data());
}

template <class T>
Image<T> readImage(const Texture& texture) {
    const FormatTraits traits = traitsOf(texture.spec().format);
    Image<T> image({texture.size().width, texture.size().height * depthOf(texture.spec())}, traits.channels);
    glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);
    glGetTextureImage(texture.name(), 0, traits.layout, componentType<T>,
                      static_cast<GLsizei>(image.values().size_bytes()), image.values().data());
    image.flipRows();
    return image;
}

GLenum targetOf(const TextureSpec& spec) {
    if (spec.cube) {
        return GL_TEXTURE_CUBE_MAP;
    }
    if (spec.slices > 0) {
        return GL_TEXTURE_3D;
    }
    if (spec.layers > 0) {
        return GL_TEXTURE_2D_ARRAY;
    }
    return spec.samples > 1 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
}

GLint minificationFilter(const TextureSpec& spec) {
    if (spec.levels == 1) {
        return spec.filter == Filter::Nearest ? GL_NEAREST : GL_LINEAR;
    }
    if (spec.filter == Filter::Nearest) {
        return GL_NEAREST_MIPMAP_NEAREST;
    }
    return spec.filter == Filter::Trilinear ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST;
}

void applySampling(GLuint texture, const TextureSpec& spec) {
    const GLint wrap = spec.wrap == Wrap::Repeat ? GL_REPEAT : GL_CLAMP_TO_EDGE;
    glTextureParameteri(texture, GL_TEXTURE_WRAP_S, wrap);
    glTextureParameteri(texture, GL_TEXTURE_WRAP_T, wrap);
    glTextureParameteri(texture, GL_TEXTURE_WRAP_R, wrap);
    glTextureParameteri(texture, GL_TEXTURE_MIN_FILTER, minificationFilter(spec));
    glTextureParameteri(texture, GL_TEXTURE_MAG_FILTER, spec.filter == Filter::Nearest ? GL_NEAREST : GL_LINEAR);
    if (spec.filter == Filter::DepthTest) {
        glTextureParameteri(texture, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        glTextureParameteri(texture, GL_TEXTURE_COMPARE_FUNC, GL_GEQUAL);
    }
}

/// OpenGL leaves new storage undefined. Even a texel that a filter weighs by zero must be written, as it may hold NaN.
void zero(const Texture& texture) {
    const bool stencilled = texture.spec().format == Format::Depth32FStencil8;
    const GLenum layout = stencilled ? GL_DEPTH_STENCIL : traitsOf(texture.spec().format).layout;
    const GLenum type = stencilled ? GL_FLOAT_32_UNSIGNED_INT_24_8_REV : GL_UNSIGNED_INT;
    for (int level = 0; level < texture.levels(); ++level) {
        glClearTexImage(texture.name(), level, layout, type, nullptr);
    }
}

} // namespace

bool Texture::ensure(const TextureSpec& spec) {
    if (object_ && spec == spec_) {
        return false;
    }
    const auto [width, height] = spec.size;
    if (std::max(width, height) > driver().maxTextureSize) {
        throw InputError("a {}x{} image is beyond this driver's limit of {} a side; use a smaller one", width, height,
                         driver().maxTextureSize);
    }
    object_ = {}; // Free the old storage before asking for the new.
    words_.reset();
    spec_ = spec;
    std::size_t bytes = 0;
    for (int level = 0; level < levels(); ++level) {
        const int depth = spec.slices > 0 ? std::max(spec.slices >> level, 1) : depthOf(spec);
        bytes += size(level).area() * traitsOf(spec.format).bytes * static_cast<std::size_t>(spec.samples * depth);
    }
    Object created(ObjectKind::Texture, targetOf(spec), bytes);
    const auto format = static_cast<GLenum>(spec.format);
    if (spec.layers > 0 || spec.slices > 0) {
        glTextureStorage3D(created.name(), levels(), format, width, height, depthOf(spec));
        applySampling(created.name(), spec);
    } else if (spec.samples > 1) {
        glTextureStorage2DMultisample(created.name(), spec.samples, format, width, height, GL_TRUE);
    } else {
        glTextureStorage2D(created.name(), levels(), format, width, height);
        applySampling(created.name(), spec);
    }
    requireAllocated(bytes);
    object_ = std::move(created);
    zero(*this);
    return true;
}

const Texture& Texture::words() const {
    if (!words_) {
        if (traitsOf(spec_.format).bytes != sizeof(std::uint32_t) || spec_.format == Format::Depth32F) {
            throw std::logic_error("the texture's texels are not colours of one word");
        }
        words_ = std::make_unique<Texture>();
        words_->spec_ = {.format = Format::R32Ui, .size = spec_.size, .samples = spec_.samples};
        words_->object_ = Object(ObjectKind::TextureView);
        glTextureView(words_->name(), targetOf(words_->spec_), name(), GL_R32UI, 0, 1, 0, 1);
    }
    return *words_;
}

// NOLINTBEGIN(readability-make-member-function-const): these change the texture, though not the handle
void Texture::upload(const ByteImage& image, int level) {
    uploadImage(*this, image, level);
}

void Texture::upload(const FloatImage& image, int level) {
    uploadImage(*this, image, level);
}

void Texture::uploadVolume(std::span<const float> values) {
    uploadSlices(*this, values, GL_FLOAT);
}

void Texture::uploadVolume(std::span<const std::uint16_t> values) {
    uploadSlices(*this, values, GL_UNSIGNED_SHORT);
}

void Texture::copyFrom(const Texture& source, glm::ivec2 corner, Size area) const {
    glCopyImageSubData(source.name(), GL_TEXTURE_2D, 0, corner.x, corner.y, 0, name(), GL_TEXTURE_2D, 0, corner.x,
                       corner.y, 0, area.width, area.height, 1);
}

void Texture::generateMipmaps() {
    glGenerateTextureMipmap(name());
}

void Texture::showLevels(int first, int last) {
    glTextureParameteri(name(), GL_TEXTURE_BASE_LEVEL, first);
    glTextureParameteri(name(), GL_TEXTURE_MAX_LEVEL, last);
}
// NOLINTEND(readability-make-member-function-const)

FloatImage Texture::read() const {
    return readImage<float>(*this);
}

ByteImage Texture::readBytes() const {
    return readImage<std::uint8_t>(*this);
}

Size Texture::size(int level) const {
    return {std::max(spec_.size.width >> level, 1), std::max(spec_.size.height >> level, 1)};
}

int Texture::levels() const {
    const auto longest = static_cast<unsigned>(std::max(spec_.size.width, spec_.size.height));
    return std::min(spec_.levels, static_cast<int>(std::bit_width(longest)));
}

} // namespace vitrine::gl
