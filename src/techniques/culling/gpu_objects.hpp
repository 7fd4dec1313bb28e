#pragma once

#include "gl/indirect.hpp"
#include "techniques/culling/object_table.hpp"

namespace vitrine::culling {

/// Vertex buffer bindings of the arrays that draw objects.
enum class Stream : GLuint { Positions, Shades, Objects };

/// Attributes 1 to 4, from a Shade that lies `offset` bytes into each vertex of a stream.
void describeShades(const gl::Object& vertexArray, Stream stream, std::size_t offset);
/// With `normalized` unset, the shader gets integers.
void describeAttribute(const gl::Object& vertexArray, Stream stream, GLuint location, GLint components, GLenum type,
                       std::size_t offset, std::optional<bool> normalized);

/// A world's buffers and textures on the GPU.
class GpuObjects {
public:
    explicit GpuObjects(std::shared_ptr<const ObjectTable> table);

    [[nodiscard]] const ObjectTable& table() const { return *table_; }
    [[nodiscard]] const Catalogue& catalogue() const { return *table_->catalogue; }
    /// Every Object, by id.
    [[nodiscard]] const gl::Buffer& objects() const { return objects_; }
    /// As shaders/culling/world.glsl has them.
    [[nodiscard]] const gl::Buffer& prototypes() const { return prototypes_; }

    /// The catalogue's vertices, with one Object for each instance.
    void bindMeshes(const gl::Pass& pass, const gl::Buffer& instances) const;
    /// On units 0 and 1.
    void bindMaps(const gl::Pass& pass) const { pass.textures({colorMaps_, normalMaps_}); }

    [[nodiscard]] gl::DrawCommand commandFor(std::uint32_t shape, std::size_t firstInstance,
                                             std::size_t instances) const;

private:
    std::shared_ptr<const ObjectTable> table_;
    gl::Buffer positions_;
    gl::Buffer shades_;
    gl::Buffer indices_;
    gl::Buffer objects_;
    gl::Buffer prototypes_;
    gl::Object layout_{gl::ObjectKind::VertexArray};
    gl::Texture colorMaps_;
    gl::Texture normalMaps_;
};

template <class T>
[[nodiscard]] gl::Buffer bufferOf(const std::vector<T>& values) {
    return gl::Buffer(std::as_bytes(std::span(values)));
}

} // namespace vitrine::culling
