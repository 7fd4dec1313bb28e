#pragma once

#include "core/model.hpp"
#include "gl/pass.hpp"

#include <map>
#include <memory>

namespace vitrine {

enum class Faces {
    OfMaterial, ///< Both sides, or the front alone if the material says so.
    Back,
    Both,
};

/// A model's buffers and textures on the GPU.
class GpuModel {
public:
    explicit GpuModel(std::shared_ptr<const Model> model);

    /// The parts that a projection may see, nearest to `eye` first, so that early depth tests reject the rest.
    /// The result is valid until the next call.
    [[nodiscard]] std::span<const Part* const> visibleParts(const glm::mat4& worldToClip, glm::vec3 eye);

    /// Leaves the parts of a material out of visibleParts, for a technique that draws them in its own way.
    /// An empty name shows everything again.
    void hide(std::string_view material) { hidden_ = material; }

    /// Draws with the pass's program. The material's uniforms are bound, and its maps on units 0 and 1.
    void draw(const gl::Pass& pass, const Part& part, Faces faces = Faces::OfMaterial) const;

    /// For passes that need only where a part is: binds no uniforms, and only a cut-out's colour map, on unit 0.
    void drawShape(const gl::Pass& pass, const Part& part, Faces faces = Faces::OfMaterial) const;

    [[nodiscard]] const Material& materialOf(const Part& part) const { return model_->materials[part.material]; }

private:
    void submit(const Part& part, Faces faces) const;
    /// Null if there is no image, or it has its texture already.
    gl::Texture* allocateOnce(const ByteImage* image, gl::Filter filter);

    std::shared_ptr<const Model> model_;
    gl::Buffer vertices_;
    gl::Buffer indices_;
    gl::Object layout_{gl::ObjectKind::VertexArray};
    std::map<const ByteImage*, gl::Texture> textures_;
    std::vector<const Part*> visible_;
    std::string hidden_;
};

} // namespace vitrine
