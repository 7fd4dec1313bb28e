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
    array_.describe({{0, 3, offsetof(BatchVertex, position)},
                     {5, 1, offsetof(BatchVertex, tag), GL_UNSIGNED_INT, gl::Integers::AsIntegers}});
    describeShades(array_, {}, offsetof(BatchVertex, shade));
}

void BatchLayout::bind(const gl::Pass& /*pass*/, const gl::Buffer& vertices, const gl::Buffer& indices) const {
    array_.setVertices(vertices, sizeof(BatchVertex));
    array_.setIndices(indices);
    array_.bind();
}

} // namespace vitrine::culling
