#include "gpu/model_buffers.hpp"

#include "gl/indirect.hpp"
#include "gpu/mip_levels.hpp"

#include <cstddef>

namespace vitrine {

void ModelBuffers::upload() {
    if (layout_) {
        return;
    }
    textures_.clear(); // Of an attempt that ran out of memory.
    vertices_ = gl::Buffer(std::as_bytes(std::span(model_->mesh.vertices)));
    indices_ = gl::Buffer(std::as_bytes(std::span(model_->mesh.indices)));
    for (const Material& material : model_->materials) {
        if (gl::Texture* texture = allocateOnce(material.colorMap.get(), gl::Filter::Trilinear)) {
            uploadColorMap(*texture, *material.colorMap);
        }
        // Relief fades with distance anyway, so the step between its levels does not show.
        if (gl::Texture* texture = allocateOnce(material.normalMap.get(), gl::Filter::Linear)) {
            uploadAllLevels(*texture, *material.normalMap);
        }
    }
    const gl::VertexArray& layout = layout_.emplace();
    layout.describe({{0, 3, offsetof(Vertex, position)},
                     {1, 3, offsetof(Vertex, normal)},
                     {2, 2, offsetof(Vertex, uv)},
                     {3, 4, offsetof(Vertex, color), GL_UNSIGNED_BYTE}});
    layout.setVertices(vertices_, sizeof(Vertex));
    layout.setIndices(indices_);
}

gl::Texture* ModelBuffers::allocateOnce(const ByteImage* image, gl::Filter filter) {
    if (image == nullptr || textures_.contains(image)) {
        return nullptr;
    }
    gl::Texture& texture = textures_[image];
    texture.ensure({.size = image->size(), .filter = filter, .wrap = gl::Wrap::Repeat, .levels = gl::allLevels});
    return &texture;
}

void ModelBuffers::submit(const gl::Pass& pass, const Submesh& submesh, DrawNeeds needs) {
    upload();
    const Material& material = model_->materials[submesh.material];
    if (material.colorMap && (needs == DrawNeeds::Surface || material.cutout)) {
        pass.textures({textures_.at(material.colorMap.get())}, 0);
    }
    if (material.normalMap && needs == DrawNeeds::Surface) {
        pass.textures({textures_.at(material.normalMap.get())}, 1);
    }
    layout_.value().bind();
    gl::draw(pass, {.indexCount = submesh.indexCount, .firstIndex = submesh.firstIndex});
}

DrawGroup drawGroupOf(const std::shared_ptr<ModelBuffers>& gpu) {
    const Model& model = gpu->model();
    DrawGroup group;
    group.bounds = model.bounds;
    for (const Submesh& submesh : model.parts) {
        group.calls.push_back(
            {.bounds = submesh.bounds,
             .submit = [gpu, &submesh](const gl::Pass& pass, DrawNeeds needs) { gpu->submit(pass, submesh, needs); },
             .triangles = submesh.indexCount / 3,
             .material = &model.materials[submesh.material],
             .materialIndex = submesh.material});
    }
    return group;
}

} // namespace vitrine
