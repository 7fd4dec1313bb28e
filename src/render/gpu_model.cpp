#include "render/gpu_model.hpp"

#include "gl/std140.hpp"
#include "render/mip_levels.hpp"
#include "shaders/common/material_uniforms.glsl"

#include <algorithm>
#include <cstddef>

namespace vitrine {

GpuModel::GpuModel(std::shared_ptr<const Model> model)
    : model_(std::move(model)),
      vertices_(std::as_bytes(std::span(model_->mesh.vertices))),
      indices_(std::as_bytes(std::span(model_->mesh.indices))) {
    const GLuint layout = layout_.name();
    glVertexArrayVertexBuffer(layout, 0, vertices_.name(), 0, sizeof(Vertex));
    glVertexArrayElementBuffer(layout, indices_.name());
    const auto attribute = [layout](GLuint location, GLint components, GLenum type, GLuint offset) {
        glEnableVertexArrayAttrib(layout, location);
        glVertexArrayAttribFormat(layout, location, components, type, type == GL_FLOAT ? GL_FALSE : GL_TRUE, offset);
        glVertexArrayAttribBinding(layout, location, 0);
    };
    attribute(0, 3, GL_FLOAT, offsetof(Vertex, position));
    attribute(1, 3, GL_FLOAT, offsetof(Vertex, normal));
    attribute(2, 2, GL_FLOAT, offsetof(Vertex, uv));
    attribute(3, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, color));

    for (const Material& material : model_->materials) {
        if (gl::Texture* texture = allocateOnce(material.colorMap.get(), gl::Filter::Trilinear)) {
            uploadColorMap(*texture, *material.colorMap);
        }
        // Relief fades with distance anyway, so the step between its levels does not show.
        if (gl::Texture* texture = allocateOnce(material.normalMap.get(), gl::Filter::Linear)) {
            uploadAllLevels(*texture, *material.normalMap);
        }
    }
    visible_.reserve(model_->parts.size());
}

gl::Texture* GpuModel::allocateOnce(const ByteImage* image, gl::Filter filter) {
    if (image == nullptr || textures_.contains(image)) {
        return nullptr;
    }
    gl::Texture& texture = textures_[image];
    texture.ensure({.size = image->size(), .filter = filter, .wrap = gl::Wrap::Repeat, .levels = gl::allLevels});
    return &texture;
}

std::span<const Part* const> GpuModel::visibleParts(const glm::mat4& worldToClip, glm::vec3 eye) {
    visible_.clear();
    for (const Part& part : model_->parts) {
        if (part.bounds.mayBeSeenBy(worldToClip) && (hidden_.empty() || materialOf(part).name != hidden_)) {
            visible_.push_back(&part);
        }
    }
    // By the far corner, which leaves floors and walls until after what stands in front of them.
    std::ranges::sort(visible_, {},
                      [eye](const Part* part) { return std::pair(part->bounds.farthestFrom(eye), part); });
    return visible_;
}

void GpuModel::draw(const gl::Pass& pass, const Part& part, Faces faces) const {
    const Material& material = materialOf(part);
    pass.uniforms(glsl::MaterialUniforms{.baseColor = material.baseColor,
                                         .roughness = material.roughness,
                                         .emission = material.emission,
                                         .metallic = material.metallic,
                                         .translucency = material.translucency},
                  gl::UniformSlot::Draw);
    if (material.colorMap) {
        pass.textures({textures_.at(material.colorMap.get())}, 0);
    }
    if (material.normalMap) {
        pass.textures({textures_.at(material.normalMap.get())}, 1);
    }
    submit(part, faces);
}

void GpuModel::drawShape(const gl::Pass& pass, const Part& part, Faces faces) const {
    if (const Material& material = materialOf(part); material.cutout) {
        pass.textures({textures_.at(material.colorMap.get())}, 0);
    }
    submit(part, faces);
}

void GpuModel::submit(const Part& part, Faces faces) const {
    const bool both = faces == Faces::Both || (faces == Faces::OfMaterial && materialOf(part).twoSided);
    (both ? glDisable : glEnable)(GL_CULL_FACE);
    glCullFace(faces == Faces::Back ? GL_FRONT : GL_BACK);
    glBindVertexArray(layout_.name());
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer
    const auto* offset = reinterpret_cast<const void*>(part.firstIndex * sizeof(std::uint32_t));
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(part.indexCount), GL_UNSIGNED_INT, offset);
}

} // namespace vitrine
