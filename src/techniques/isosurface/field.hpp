#pragma once

#include "core/volume.hpp"
#include "gl/texel_buffer.hpp"
#include "gpu/frame.hpp"
#include "shaders/isosurface/extract_uniforms.glsl"

namespace vitrine::iso {

/// The values are those of shaders/isosurface/generate.comp.
enum class Shape { Metaballs, Gyroid, Noise, Sphere, Torus };

[[nodiscard]] constexpr bool isAnimated(Shape shape) {
    return shape < Shape::Sphere;
}

/// What becomes of a solid where the volume ends.
enum class Border { Open, Capped };

/// A scalar field on the GPU, with the range of each brick; shaders/isosurface/field.glsl reads it.
class Field {
public:
    /// For caps, the volume gets a margin of one sample that is outside, and meshes are pressed back onto its faces.
    /// Throws InputError if the driver has no room.
    void upload(Frame& frame, const Volume& volume, Border border = Border::Open);
    /// Reads a 3D texture, such as a borrowed one, whose red is above the isovalue inside the solid. `gridToWorld`
    /// places the texel (i, j, k). Call `changed` when its contents are new. Throws InputError if it is not 3D.
    void use(Frame& frame, gl::Texture samples, const glm::mat4& gridToWorld);
    void changed(Frame& frame) { findRanges(frame); }
    /// Samples a shape over the unit cube, unless that is what it holds already.
    void generate(Frame& frame, Shape shape, int cells);

    /// To texture units 0 and 1.
    void bind(const gl::Pass& pass) const;

    /// With the margin.
    [[nodiscard]] const Lattice& lattice() const { return lattice_; }
    [[nodiscard]] int margin() const { return encoding_.margin; }
    [[nodiscard]] std::size_t brickCount() const { return Lattice{brickCounts()}.count(); }
    /// What it was generated from, if it was.
    [[nodiscard]] std::optional<Shape> shape() const {
        return generated_ ? std::optional(std::get<Shape>(*generated_)) : std::nullopt;
    }
    /// Changes whenever the samples do. 0 until there are any.
    [[nodiscard]] std::uint64_t revision() const { return revision_; }

    /// A value of the data as the texture holds it.
    [[nodiscard]] float stored(float value) const;
    /// With the level and the threshold of an isovalue filled in.
    [[nodiscard]] glsl::ExtractUniforms uniformsFor(float iso) const;

private:
    /// How the texture holds the data. See Volume.
    struct Encoding {
        bool whole = false;
        float offset = 0.0F;
        double step = 1.0;
        int margin = 0;
    };

    [[nodiscard]] glm::ivec3 brickCounts() const { return (lattice_.size + 3) / 4; }
    void allocate(const Lattice& lattice, const Encoding& encoding);
    void findRanges(Frame& frame);

    Lattice lattice_;
    Encoding encoding_;
    std::optional<std::tuple<Shape, int, double>> generated_;
    std::uint64_t revision_ = 0;
    gl::Texture texture_;
    gl::TexelBuffer ranges_{GL_RG32F};
    gl::Program generateProgram_{"isosurface/generate.comp"};
    gl::Program rangesProgram_{"isosurface/brick_ranges.comp"};
};

} // namespace vitrine::iso
