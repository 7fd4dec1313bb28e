#include "techniques/culling/submission/batch.hpp"

#include <cstddef>

namespace vitrine::culling {
namespace {

/// Turns a packed normal. It is far quicker than GLM's packing, which calls round() for each field.
std::uint32_t turnedNormal(std::uint32_t packed, const glm::mat3& axes) {
    const glm::ivec3 fields = glm::ivec3(glm::uvec3(packed << 22U, packed << 12U, packed << 2U)) >> 22;
    const glm::vec3 turned = glm::clamp(axes * glm::vec3(fields), -511.0F, 511.0F);
    const glm::uvec3 bits = glm::uvec3(glm::ivec3(turned + 1024.5F)) & 1023U;
    return bits.x | bits.y << 10U | bits.z << 20U;
}

} // namespace

void Batch::repeat(const Catalogue& catalogue, std::uint32_t shape, std::uint32_t tag) {
    const Shape& copied = catalogue.shapes[shape];
    const auto base = static_cast<std::uint32_t>(vertices.size());
    for (const std::uint32_t index : std::span(catalogue.indices).subspan(copied.firstIndex, copied.indexCount)) {
        indices.push_back(base + index);
    }
    for (std::size_t i = copied.firstVertex; i < copied.firstVertex + copied.vertexCount; ++i) {
        vertices.push_back({catalogue.positions[i], catalogue.shades[i], tag});
    }
}

void Batch::bake(const ObjectTable& table, Draw draw) {
    const Object& object = table.objects[draw.object];
    const glm::mat3 axes = object.axes();
    const std::size_t first = vertices.size();
    repeat(*table.catalogue, draw.shape, object.id);
    for (BatchVertex& vertex : std::span(vertices).subspan(first)) {
        vertex.position = object.position + axes * (object.scale * vertex.position);
        vertex.shade.normal = turnedNormal(vertex.shade.normal, axes);
        if (vertex.shade.color.a != 0) {
            vertex.shade.color = (glm::uvec4(vertex.shade.color) * glm::uvec4(object.tint) + 127U) / 255U;
        }
    }
}

BatchLayout::BatchLayout() {
    describeAttribute(array_, Stream::Positions, 0, 3, GL_FLOAT, offsetof(BatchVertex, position), false);
    describeShades(array_, Stream::Positions, offsetof(BatchVertex, shade));
    describeAttribute(array_, Stream::Positions, 5, 1, GL_UNSIGNED_INT, offsetof(BatchVertex, tag), std::nullopt);
}

void BatchLayout::bind(const gl::Pass& /*pass*/, const gl::Buffer& vertices, const gl::Buffer& indices) const {
    glVertexArrayVertexBuffer(array_.name(), static_cast<GLuint>(Stream::Positions), vertices.name(), 0,
                              sizeof(BatchVertex));
    glVertexArrayElementBuffer(array_.name(), indices.name());
    glBindVertexArray(array_.name());
}

} // namespace vitrine::culling
