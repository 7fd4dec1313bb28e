#pragma once

#include "gl/vertex_array.hpp"
#include "techniques/culling/gpu_objects.hpp"

namespace vitrine::culling {

struct BatchVertex {
    glm::vec3 position{0.0F};
    Shade shade;
    std::uint32_t tag = 0; ///< The id of its object, or the index of its object's uniforms.
};

/// Copies of shapes, joined into one mesh.
struct Batch {
    /// In world space, with its tint applied and its id for a tag.
    void bake(const ObjectTable& table, Draw draw);
    /// As the catalogue has it.
    void repeat(const Catalogue& catalogue, std::uint32_t shape, std::uint32_t tag);

    void clear() {
        vertices.clear();
        indices.clear();
    }
    [[nodiscard]] std::size_t bytes() const {
        return (vertices.size() * sizeof(BatchVertex)) + (indices.size() * sizeof(std::uint32_t));
    }

    std::vector<BatchVertex> vertices;
    std::vector<std::uint32_t> indices;
};

struct GpuBatch {
    explicit GpuBatch(const Batch& batch) : vertices(bufferOf(batch.vertices)), indices(bufferOf(batch.indices)) {}

    gl::Buffer vertices;
    gl::Buffer indices;
};

/// The vertex array for batches.
class BatchLayout {
public:
    BatchLayout();

    void bind(const gl::Pass& pass, const gl::Buffer& vertices, const gl::Buffer& indices) const;

private:
    gl::VertexArray array_;
};

} // namespace vitrine::culling
