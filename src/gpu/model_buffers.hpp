#pragma once

#include "gl/vertex_array.hpp"
#include "gpu/drawables.hpp"

#include <map>
#include <memory>

namespace vitrine {

/// A model's buffers and textures on the GPU. Making one needs no GL.
class ModelBuffers {
public:
    explicit ModelBuffers(std::shared_ptr<const Model> model) : model_(std::move(model)) {}

    /// Does nothing the second time. The first draw does it at the latest.
    void upload();

    /// As DrawCall::submit.
    void submit(const gl::Pass& pass, const Submesh& submesh, DrawNeeds needs);

    [[nodiscard]] const Model& model() const { return *model_; }

private:
    /// Null if there is no image, or it has its texture already.
    gl::Texture* allocateOnce(const ByteImage* image, gl::Filter filter);

    std::shared_ptr<const Model> model_;
    gl::Buffer vertices_;
    gl::Buffer indices_;
    std::optional<gl::VertexArray> layout_;
    std::map<const ByteImage*, gl::Texture> textures_;
};

/// A draw call for each submesh, in their order. They keep the model alive.
[[nodiscard]] DrawGroup drawGroupOf(const std::shared_ptr<ModelBuffers>& gpu);

} // namespace vitrine
