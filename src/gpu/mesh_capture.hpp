#pragma once

#include "core/model.hpp"
#include "gl/pass.hpp"

#include <unordered_map>

namespace vitrine {

/// Collects the very triangles that the GPU makes, by transform feedback, and joins them where their corners are equal
/// in every bit. The program's one captured output is a position. It waits for the GPU, and runs outside any frame.
class MeshCapture {
public:
    MeshCapture();

    /// For binding the program and all that it reads.
    [[nodiscard]] const gl::Pass& pass() const { return pass_.value(); }

    /// `draw` makes draw calls and changes no program. It may be called twice.
    void add(const std::function<void()>& draw);

    /// Positions alone, without the triangles that have two corners in one place.
    [[nodiscard]] Mesh take() { return std::move(mesh_); }

private:
    using Triangle = std::array<glm::vec3, 3>;
    struct Hash {
        std::size_t operator()(glm::vec3 point) const;
    };

    void weld(const Triangle& triangle);

    gl::PassRecorder recorder_;
    gl::Texture target_; ///< Even a draw that rasterises nothing needs a complete framebuffer.
    std::optional<gl::Pass> pass_;
    gl::Buffer buffer_{sizeof(Triangle)};
    std::unordered_map<glm::vec3, std::uint32_t, Hash> indices_;
    Mesh mesh_;
};

} // namespace vitrine
