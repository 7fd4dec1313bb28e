#include "techniques/culling/gpu_objects.hpp"

#include <cstddef>

namespace vitrine::culling {
namespace {

gl::Texture arrayOf(const MapLayers& layers, gl::Filter filter) {
    gl::Texture texture;
    texture.ensure({.format = gl::Format::Rgba8,
                    .size = layers.front().front().size(),
                    .filter = filter,
                    .wrap = gl::Wrap::Repeat,
                    .levels = gl::allLevels,
                    .layers = static_cast<int>(layers.size())});
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        for (std::size_t level = 0; level < layers[layer].size(); ++level) {
            ByteImage image = layers[layer][level];
            image.flipRows();
            glTextureSubImage3D(texture.name(), static_cast<GLint>(level), 0, 0, static_cast<GLint>(layer),
                                image.width(), image.height(), 1, GL_RGBA, GL_UNSIGNED_BYTE, image.values().data());
        }
    }
    return texture;
}

gl::Buffer prototypesOf(const Catalogue& catalogue) {
    struct Entry {
        glm::vec3 center;
        std::uint32_t firstShape;
        glm::vec3 reach;
        std::uint32_t levels;
        std::array<float, maxLevels> errors;
    };
    std::vector<Entry> entries;
    for (const auto& [bounds, firstShape, levels] : catalogue.prototypes) {
        Entry& entry = entries.emplace_back(Entry{bounds.center(), firstShape, 0.5F * bounds.extent(), levels});
        for (std::uint32_t level = 0; level < maxLevels; ++level) {
            entry.errors.at(level) =
                level < levels ? catalogue.shapes[firstShape + level].error : std::numeric_limits<float>::max();
        }
        entry.levels -= catalogue.shapes[firstShape + levels - 1].indexCount == 0 ? 1U : 0U;
    }
    return bufferOf(entries);
}

} // namespace

void describeAttribute(const gl::Object& vertexArray, Stream stream, GLuint location, GLint components, GLenum type,
                       std::size_t offset, std::optional<bool> normalized) {
    const GLuint array = vertexArray.name();
    glEnableVertexArrayAttrib(array, location);
    glVertexArrayAttribBinding(array, location, static_cast<GLuint>(stream));
    if (normalized) {
        glVertexArrayAttribFormat(array, location, components, type, *normalized ? GL_TRUE : GL_FALSE,
                                  static_cast<GLuint>(offset));
    } else {
        glVertexArrayAttribIFormat(array, location, components, type, static_cast<GLuint>(offset));
    }
}

void describeShades(const gl::Object& vertexArray, Stream stream, std::size_t offset) {
    describeAttribute(vertexArray, stream, 1, 4, GL_INT_2_10_10_10_REV, offset + offsetof(Shade, normal), true);
    describeAttribute(vertexArray, stream, 2, 2, GL_FLOAT, offset + offsetof(Shade, uv), false);
    describeAttribute(vertexArray, stream, 3, 4, GL_UNSIGNED_BYTE, offset + offsetof(Shade, color), true);
    describeAttribute(vertexArray, stream, 4, 1, GL_UNSIGNED_INT, offset + offsetof(Shade, finish), std::nullopt);
}

GpuObjects::GpuObjects(std::shared_ptr<const ObjectTable> table)
    : table_(std::move(table)),
      positions_(bufferOf(catalogue().positions)),
      shades_(bufferOf(catalogue().shades)),
      indices_(bufferOf(catalogue().indices)),
      objects_(bufferOf(table_->objects)),
      prototypes_(prototypesOf(catalogue())),
      colorMaps_(arrayOf(catalogue().colorMaps, gl::Filter::Trilinear)),
      normalMaps_(arrayOf(catalogue().normalMaps, gl::Filter::Linear)) {
    const GLuint layout = layout_.name();
    glVertexArrayElementBuffer(layout, indices_.name());
    glVertexArrayVertexBuffer(layout, static_cast<GLuint>(Stream::Positions), positions_.name(), 0, sizeof(glm::vec3));
    glVertexArrayVertexBuffer(layout, static_cast<GLuint>(Stream::Shades), shades_.name(), 0, sizeof(Shade));
    glVertexArrayBindingDivisor(layout, static_cast<GLuint>(Stream::Objects), 1);
    describeAttribute(layout_, Stream::Positions, 0, 3, GL_FLOAT, 0, false);
    describeShades(layout_, Stream::Shades, 0);
    describeAttribute(layout_, Stream::Objects, 5, 1, GL_UNSIGNED_INT, offsetof(Object, id), std::nullopt);
    describeAttribute(layout_, Stream::Objects, 6, 4, GL_FLOAT, offsetof(Object, position), false);
    describeAttribute(layout_, Stream::Objects, 7, 4, GL_FLOAT, offsetof(Object, rotation), false);
    describeAttribute(layout_, Stream::Objects, 8, 4, GL_UNSIGNED_BYTE, offsetof(Object, tint), true);
}

void GpuObjects::bindMeshes(const gl::Pass& /*pass*/, const gl::Buffer& instances) const {
    glVertexArrayVertexBuffer(layout_.name(), static_cast<GLuint>(Stream::Objects), instances.name(), 0,
                              sizeof(Object));
    glBindVertexArray(layout_.name());
}

gl::DrawCommand GpuObjects::commandFor(std::uint32_t shape, std::size_t firstInstance, std::size_t instances) const {
    const Shape& drawn = catalogue().shapes[shape];
    return {.indexCount = drawn.indexCount,
            .instanceCount = static_cast<std::uint32_t>(instances),
            .firstIndex = drawn.firstIndex,
            .baseVertex = static_cast<std::int32_t>(drawn.firstVertex),
            .baseInstance = static_cast<std::uint32_t>(firstInstance)};
}

} // namespace vitrine::culling
