#include "techniques/culling/gpu_objects.hpp"

#include <cstddef>

namespace vitrine::culling {
namespace {

gl::Texture arrayOf(const MapLayers& layers, gl::Format format) {
    gl::Texture texture;
    texture.ensure({.format = format,
                    .size = layers.front().front().size(),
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

void describeShades(const gl::VertexArray& layout, gl::VertexStream stream, std::size_t offset) {
    layout.describe({{1, 4, offset + offsetof(Shade, normal), GL_INT_2_10_10_10_REV},
                     {2, 2, offset + offsetof(Shade, uv)},
                     {3, 4, offset + offsetof(Shade, color), GL_UNSIGNED_BYTE},
                     {4, 1, offset + offsetof(Shade, finish), GL_UNSIGNED_INT, gl::Integers::AsIntegers}},
                    stream);
}

GpuObjects::GpuObjects(std::shared_ptr<const ObjectTable> table)
    : table_(std::move(table)),
      positions_(bufferOf(catalogue().positions)),
      shades_(bufferOf(catalogue().shades)),
      indices_(bufferOf(catalogue().indices)),
      objects_(bufferOf(table_->objects)),
      prototypes_(prototypesOf(catalogue())),
      colorMaps_(arrayOf(catalogue().colorMaps, gl::Format::Srgb8Alpha8)),
      normalMaps_(arrayOf(catalogue().normalMaps, gl::Format::Rgba8)),
      ownMaterials_(*table_) {
    layout_.setIndices(indices_);
    layout_.setVertices(positions_, sizeof(glm::vec3), positionStream.binding);
    layout_.setVertices(shades_, sizeof(Shade), shadeStream.binding);
    layout_.describe({{0, 3}}, positionStream);
    describeShades(layout_, shadeStream, 0);
    layout_.describe({{5, 1, offsetof(Object, id), GL_UNSIGNED_INT, gl::Integers::AsIntegers},
                      {6, 4, offsetof(Object, position)},
                      {7, 4, offsetof(Object, rotation)},
                      {8, 4, offsetof(Object, tint), GL_UNSIGNED_BYTE}},
                     objectStream);
}

void GpuObjects::bindMeshes(const gl::Pass& /*pass*/, const gl::Buffer& instances) const {
    layout_.setVertices(instances, sizeof(Object), objectStream.binding);
    layout_.bind();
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
