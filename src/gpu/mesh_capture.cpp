#include "gpu/mesh_capture.hpp"

#include "core/sampling.hpp"

#include <bit>

namespace vitrine {
namespace {

/// Returns how many triangles the draw made, which may be more than the buffer took.
std::size_t captureDraw(const std::function<void()>& draw, const gl::Buffer& buffer) {
    const gl::Object feedback(gl::ObjectKind::TransformFeedback);
    const gl::Object query(gl::ObjectKind::Query, GL_PRIMITIVES_GENERATED);
    glTransformFeedbackBufferBase(feedback.name(), 0, buffer.name());
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, feedback.name());
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginQuery(GL_PRIMITIVES_GENERATED, query.name());
    glBeginTransformFeedback(GL_TRIANGLES);
    draw();
    glEndTransformFeedback();
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glDisable(GL_RASTERIZER_DISCARD);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);
    GLuint count = 0;
    glGetQueryObjectuiv(query.name(), GL_QUERY_RESULT, &count);
    return count;
}

} // namespace

MeshCapture::MeshCapture() {
    target_.ensure({.format = gl::Format::Depth32F, .size = {1, 1}});
    recorder_.beginFrame();
    pass_.emplace(recorder_,
                  gl::PassLabel{"mesh/capture", "Records the triangles that are drawn, by transform feedback"},
                  gl::PassState{.depth = target_});
}

void MeshCapture::add(const std::function<void()>& draw) {
    std::vector<Triangle> triangles(captureDraw(draw, buffer_));
    const std::size_t bytes = std::span(triangles).size_bytes();
    if (bytes > buffer_.size()) {
        buffer_ = gl::Buffer(2 * bytes);
        captureDraw(draw, buffer_);
    }
    glGetNamedBufferSubData(buffer_.name(), 0, static_cast<GLsizeiptr>(bytes), triangles.data());
    for (const Triangle& triangle : triangles) {
        weld(triangle);
    }
}

std::size_t MeshCapture::Hash::operator()(glm::vec3 point) const {
    // Adding zero turns -0 into the +0 that it equals.
    const auto bits = [](float value) { return std::bit_cast<std::uint32_t>(value + 0.0F); };
    return hashBits(hashBits(hashBits(bits(point.x)) ^ bits(point.y)) ^ bits(point.z));
}

void MeshCapture::weld(const Triangle& triangle) {
    if (triangle[0] == triangle[1] || triangle[1] == triangle[2] || triangle[2] == triangle[0]) {
        return;
    }
    for (const glm::vec3 corner : triangle) {
        const auto [known, added] = indices_.try_emplace(corner, static_cast<std::uint32_t>(mesh_.vertices.size()));
        if (added) {
            mesh_.vertices.push_back({.position = corner});
        }
        mesh_.indices.push_back(known->second);
    }
}

} // namespace vitrine
