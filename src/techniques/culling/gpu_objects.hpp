#pragma once

#include "gl/indirect.hpp"
#include "gl/vertex_array.hpp"
#include "gpu/map_samplers.hpp"
#include "techniques/culling/object_table.hpp"
#include "techniques/culling/own_materials.hpp"

namespace vitrine::culling {

/// The vertex streams of the arrays that draw objects.
inline constexpr gl::VertexStream positionStream{.binding = 0};
inline constexpr gl::VertexStream shadeStream{.binding = 1};
inline constexpr gl::VertexStream objectStream{.binding = 2, .divisor = 1};

/// Attributes 1 to 4, from a Shade that lies `offset` bytes into each vertex of a stream.
void describeShades(const gl::VertexArray& layout, gl::VertexStream stream, std::size_t offset);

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
    void bindMaps(const gl::Pass& pass, float anisotropy = 1.0F) const {
        samplers_.bind(pass, 0, colorMaps_, {}, anisotropy);
        samplers_.bind(pass, 1, normalMaps_);
    }

    [[nodiscard]] const OwnMaterials& ownMaterials() const { return ownMaterials_; }

    [[nodiscard]] gl::DrawCommand commandFor(std::uint32_t shape, std::size_t firstInstance,
                                             std::size_t instances) const;

private:
    std::shared_ptr<const ObjectTable> table_;
    gl::Buffer positions_;
    gl::Buffer shades_;
    gl::Buffer indices_;
    gl::Buffer objects_;
    gl::Buffer prototypes_;
    gl::VertexArray layout_;
    gl::Texture colorMaps_;
    gl::Texture normalMaps_;
    MapSamplers samplers_;
    OwnMaterials ownMaterials_;
};

template <class T>
[[nodiscard]] gl::Buffer bufferOf(const std::vector<T>& values) {
    return gl::Buffer(std::as_bytes(std::span(values)));
}

} // namespace vitrine::culling
